import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import { sizeAndLimit } from "../common/limits.ts";

/** Cloudflare Pages has the lowest limits of the common hosts. It refuses a whole upload that is past either. */
const MOST_BYTES = 25 * 1024 * 1024;
const MOST_FILES = 20_000;

/** Looks at the whole folder, since earlier deployments that it keeps are uploaded too. */
export function hostLimitWarnings(outputDirectory: string): Diagnostic[] {
  const files = readdirSync(outputDirectory, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  const warnings = files.sort().flatMap((file): Diagnostic[] => {
    const size = statSync(file, { throwIfNoEntry: false })?.size ?? 0;
    if (size <= MOST_BYTES) return [];
    const message = `Cloudflare Pages would refuse this file: it is ${sizeAndLimit(size, MOST_BYTES)}`;
    const hint = "to publish there, make the original smaller and build with --keep 1";
    return [{ severity: "warning", code: "file-too-large-for-host", file, message, hint }];
  });
  if (files.length <= MOST_FILES) return warnings;
  const message = `the site has ${files.length} files, and the free plan of Cloudflare Pages takes ${MOST_FILES}`;
  const hint = "to publish there, build with --keep 1, or split the tutorials over two sites";
  return [...warnings, { severity: "warning", code: "too-many-files-for-host", message, hint }];
}
