// Builds the package into dist/. Each file in build/ is one part; name parts to build only those.
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const named = process.argv.slice(2);
const parts =
  named.length > 0 ? named : readdirSync("scripts/build").map((file) => file.replace(/\.js$/, ""));
await Promise.all(parts.map(async (part) => (await import(`./build/${part}.js`)).default()));
