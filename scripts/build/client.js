// Each site/entries/NAME.{ts,tsx,css} becomes dist/client/NAME.{js,css}. Imports are relative, so
// the folder can be served from under any prefix.
import { build } from "esbuild";
import { copyFileSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { docstrings } from "../docstrings/plugin.js";
import { bundledPackages, writeNotices } from "../licences.js";
import { regrouped } from "../regroup.js";
import { withoutWording } from "../without-wording.js";

const FOR_BROWSERS = {
  bundle: true,
  target: ["es2022", "chrome105", "safari16", "firefox115"],
  minify: true,
  metafile: true,
  logLevel: "warning",
};

/** Gives what esbuild read. */
async function buildEntries() {
  const outdir = resolve("dist/client");
  const { metafile, outputFiles } = await build({
    ...FOR_BROWSERS,
    entryPoints: readdirSync("site/entries").map((file) => `site/entries/${file}`),
    outdir,
    chunkNames: "chunks/[name]-[hash]",
    splitting: true,
    format: "esm",
    loader: { ".svg": "dataurl", ".woff2": "file" },
    plugins: [withoutWording, docstrings],
    write: false,
  });
  const isScript = ({ path }) => path.endsWith(".js");
  // An entry's style sheet already holds those of its chunks.
  const onTop = outputFiles.filter(({ path }) => dirname(path) === outdir);
  const scripts = await regrouped(
    new Map(outputFiles.filter(isScript).map(({ path, text }) => [path, text])),
    onTop.filter(isScript).map(({ path }) => path),
  );
  mkdirSync(join(outdir, "chunks"), { recursive: true });
  for (const [name, text] of scripts) writeFileSync(join(outdir, name), text);
  for (const { path, contents } of onTop.filter((file) => !isScript(file))) writeFileSync(path, contents);
  await build({
    ...FOR_BROWSERS,
    target: "es5",
    entryPoints: { "old-browser": "site/pages/_components/old-browser-check.js" },
    outdir,
  });
  copyFileSync("site/styles/mark.svg", `${outdir}/mark.svg`);
  return metafile;
}

export default async function buildClient() {
  rmSync("dist/client", { recursive: true, force: true });
  const worker = await build({
    ...FOR_BROWSERS,
    entryPoints: ["site/offline/service-worker.ts"],
    outdir: "dist",
  });
  writeNotices("client", [worker.metafile, await buildEntries()].flatMap(bundledPackages));
}
