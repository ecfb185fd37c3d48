import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

function packageRoot(folder: string): string {
  return existsSync(join(folder, "package.json")) ? folder : packageRoot(dirname(folder));
}

const dist = join(packageRoot(dirname(fileURLToPath(import.meta.url))), "dist");

/** A built file of the installed package, which is only ever read. */
export function distPath(...parts: string[]): string {
  return join(dist, ...parts);
}

/** `buildId` changes with any change to Stepbook's source; caches are keyed by it. */
export function installed(): { version: string; buildId: string } {
  return JSON.parse(readFileSync(distPath("version.json"), "utf8"));
}
