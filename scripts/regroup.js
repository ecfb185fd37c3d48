// esbuild splits off a chunk for every combination of lazy imports that shares a module, even one that the page has
// by then. Rollup knows what is already loaded, and so cuts the workspace's requests to a third.
import { dirname, resolve } from "node:path";
import { rollup } from "rollup";
import { minified } from "./minify.js";

/** Small parts that few visits need. Rollup would merge them with code that every workspace fetches. */
const KEPT_APART = /[\\/](upload|TouchKeys|LibraryDialog|CompiledCode|docstrings-\w+)-\w+\.js$/;

/** `scripts` is esbuild's output as a map from path to text. Gives the same program as `[name, text]` pairs. */
export async function regrouped(scripts, entries) {
  const bundle = await rollup({
    input: entries,
    logLevel: "warn",
    preserveEntrySignatures: false,
    plugins: [
      {
        name: "from-esbuild",
        resolveId: (path, importer) => (importer ? resolve(dirname(importer), path) : path),
        load: (path) => scripts.get(path),
      },
    ],
  });
  const chunkFileNames = ({ name }) => `chunks/${name.replace(/-[A-Z0-9]{8}$/, "")}-[hash].js`;
  const { output } = await bundle.generate({
    chunkFileNames,
    experimentalMinChunkSize: 4000,
    manualChunks: (path) => KEPT_APART.exec(path)?.[1],
    onlyExplicitManualChunks: true,
    hoistTransitiveImports: false,
  });
  return output.map(({ fileName, code }) => [fileName, minified(code, { module: true })]);
}
