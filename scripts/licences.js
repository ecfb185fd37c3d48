// The notices that the licences of what a site ships ask us to pass on.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

/** These reach a site by other ways than the client bundle. */
const ALSO_SHIPPED = ["skulpt", "pyodide", "wabt", "pagefind", "scratchblocks"];

function noticeOf(name) {
  const places = createRequire(import.meta.url).resolve.paths(name);
  const folder = places.map((place) => join(place, name)).find(existsSync);
  const { version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^licen[cs]e/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), "utf8").trim());
  return [`${name} ${version} (${license})`, `https://www.npmjs.com/package/${name}`, "", ...texts].join(
    "\n",
  );
}

/** `sources` are the paths of the files that were bundled. */
export function licencesOf(sources) {
  const bundled = sources.flatMap((path) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []);
  const notices = [...new Set([...bundled, ...ALSO_SHIPPED])].sort().map(noticeOf);
  // The byte-order mark tells a browser the encoding where the server does not.
  return `\ufeff${notices.join(`\n\n${"-".repeat(72)}\n\n`)}\n`;
}
