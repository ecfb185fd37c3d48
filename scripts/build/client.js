// Each site/entries/NAME.{ts,tsx,css} becomes dist/client/NAME.{js,css}. Imports are relative, so the
// folder can be served from under any prefix.
import { build } from "esbuild";
import { copyFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { licencesOf } from "../licences.js";

const FOR_BROWSERS = {
  bundle: true,
  target: ["es2022", "chrome105", "safari16", "firefox115"],
  minify: true,
  metafile: true,
  logLevel: "warning",
};

export default async function buildClient() {
  rmSync("dist/client", { recursive: true, force: true });
  const results = await Promise.all([
    build({
      ...FOR_BROWSERS,
      entryPoints: readdirSync("site/entries").map((file) => `site/entries/${file}`),
      outdir: "dist/client",
      chunkNames: "chunks/[name]-[hash]",
      splitting: true,
      format: "esm",
      loader: { ".py": "text", ".svg": "dataurl", ".woff2": "file" },
    }),
    build({ ...FOR_BROWSERS, entryPoints: ["site/offline/service-worker.ts"], outdir: "dist" }),
  ]);
  copyFileSync("site/styles/mark.svg", "dist/client/mark.svg");
  const sources = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  writeFileSync("dist/client/licences.txt", licencesOf(sources));
}
