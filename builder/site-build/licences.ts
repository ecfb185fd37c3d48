import { readFileSync } from "node:fs";
import { packageOf, type InstalledEngine } from "../headless/engine-files.ts";
import { distPath } from "../common/installation.ts";

export const LICENCES = "licences.txt";

/** Every site has the pages' scripts, search, the sandbox and the drawing of Scratch blocks. */
const IN_EVERY_SITE = ["client", "pagefind", "hosts", "scratchblocks"];

/** The licences of the software in a site that has these engines. Authors add those of a custom engine themselves. */
export function licencesText(engines: readonly InstalledEngine[]): string {
  const ofEngines = engines
    .filter(({ script }) => !script)
    .flatMap(({ name, files }) => [`engine-${name}`, ...files.map(packageOf)]);
  const notices = new Map(
    [...new Set([...IN_EVERY_SITE, ...ofEngines])].flatMap((part) =>
      Object.entries<string>(JSON.parse(readFileSync(distPath("licences", `${part}.json`), "utf8"))),
    ),
  );
  const isFullText = (heading: string): number => Number(heading.startsWith("Text of"));
  const sections = [...notices]
    .sort(([a], [b]) => isFullText(a) - isFullText(b) || a.localeCompare(b, "en"))
    .map(([heading, text]) => `${heading}\n${text}`);
  // The byte-order mark tells a browser the encoding where the server does not.
  return `\ufeff${sections.join(`\n\n${"-".repeat(72)}\n\n`)}\n`;
}
