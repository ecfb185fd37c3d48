// The scripts that prepare a worker for an engine: dist/engines/sandbox.html for browsers, and
// dist/engines/context.js for Node.
import { build } from "esbuild";
import { mkdirSync, writeFileSync } from "node:fs";
import { bundledPackages, writeNotices } from "../licences.js";

/** A worker made from this document takes on its policy, under which nothing can be fetched. */
const POLICY = "default-src 'none'; script-src 'unsafe-eval'; worker-src data:";

async function scriptOf(name, options) {
  const { metafile, outputFiles } = await build({
    entryPoints: [`runtime/engines/host/${name}.ts`],
    bundle: true,
    format: "iife",
    target: "es2022",
    banner: { js: '"use strict";' },
    write: false,
    metafile: true,
    logLevel: "warning",
    ...options,
  });
  if (name === "browser") writeNotices("hosts", bundledPackages(metafile));
  return outputFiles[0].text;
}

export default async function buildHosts() {
  mkdirSync("dist/engines", { recursive: true });
  writeFileSync("dist/engines/context.js", await scriptOf("node", { globalName: "host" }));
  writeFileSync(
    "dist/engines/sandbox.html",
    `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="robots" content="noindex">
<title>Sandbox</title>
<script type="text/plain" id="worker">${await scriptOf("browser", { minify: true })}</script>
</html>
`,
  );
}
