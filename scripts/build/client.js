// Each site/entries/NAME.{ts,tsx,css} becomes dist/client/NAME.{js,css}. Imports are relative, so the
// folder can be served from under any prefix.
import { build } from "esbuild";
import { readdirSync, rmSync } from "node:fs";

export default async function buildClient() {
  rmSync("dist/client", { recursive: true, force: true });
  await build({
    entryPoints: readdirSync("site/entries").map((file) => `site/entries/${file}`),
    outdir: "dist/client",
    chunkNames: "chunks/[name]-[hash]",
    bundle: true,
    splitting: true,
    format: "esm",
    target: ["es2022", "chrome105", "safari16", "firefox115"],
    minify: true,
    loader: { ".py": "text", ".svg": "dataurl" },
    logLevel: "warning",
  });
}
