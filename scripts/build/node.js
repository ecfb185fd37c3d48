// The command line, the library and every builder/**/*.worker.ts, as dist/*.js.
import { build } from "esbuild";
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { docstrings } from "../docstrings/plugin.js";

function sourcesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}

/** Caches are keyed by this, so that a changed Stepbook never reuses an older one's results. */
function buildId() {
  const hash = createHash("sha256");
  for (const file of [
    "package.json",
    ...["builder", "locales", "medialib", "runtime", "site"].flatMap(sourcesIn),
  ]) {
    hash.update(readFileSync(file));
  }
  return hash.digest("hex").slice(0, 16);
}

export default async function buildNode() {
  const { version, dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  const workers = sourcesIn("builder").filter((file) => file.endsWith(".worker.ts"));
  mkdirSync("dist", { recursive: true });
  rmSync("dist/chunks", { recursive: true, force: true });
  writeFileSync("dist/version.json", JSON.stringify({ version, buildId: buildId() }));
  await build({
    entryPoints: [
      { in: "builder/cli/main.ts", out: "cli" },
      { in: "builder/index.ts", out: "index" },
      ...workers.map((file) => ({ in: file, out: basename(file, ".ts") })),
    ],
    outdir: "dist",
    chunkNames: "chunks/[name]-[hash]",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    external: Object.keys(dependencies),
    plugins: [docstrings],
    // Bundled CommonJS packages still call require() for Node's own modules.
    banner: {
      js: 'import { createRequire as bundledRequire } from "node:module"; const require = bundledRequire(import.meta.url);',
    },
    logLevel: "warning",
  });
}
