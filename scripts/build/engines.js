// Each runtime/engines/NAME/worker.ts becomes the self-contained script dist/engines/NAME/worker.js, and a
// drawing.ts beside it becomes drawing.js.
import { parser } from "@lezer/python";
import { build } from "esbuild";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { parseAst } from "rollup/parseAst";
import { docstrings } from "../docstrings/plugin.js";
import { bundledPackages, packageFolder, writeNotices } from "../licences.js";
import { minified } from "../minify.js";
import { withoutWording } from "../without-wording.js";

/** The standard modules that Python can import. The rest reach the host, or only say that they are missing. */
const STANDARD_FILES =
  `array.js bisect.py collections.js datetime.py itertools.js keyword.py math.js numbers.py
  operator.js random.js string.js textwrap.py time.js`.split(/\s+/);

/** Python without its comments and docstrings. */
function bare(source) {
  let [result, end] = ["", 0];
  parser.parse(source).iterate({
    enter({ name, from, to, node }) {
      const isDocstring =
        name === "ExpressionStatement" && node.firstChild.name === "String" && node.firstChild.to === to;
      if (!isDocstring && name !== "Comment") return;
      result += source.slice(end, from) + (isDocstring ? '""' : "");
      end = to;
    },
  });
  return result + source.slice(end);
}

const shortened = (name, source) => (name.endsWith(".js") ? minified(source) : bare(source));

/** Every array in a JavaScript syntax tree. */
function* arraysIn(node) {
  if (node.type === "ArrayExpression") yield node;
  for (const child of Object.values(node).flat()) if (child?.type) yield* arraysIn(child);
}

/** Skulpt's script without JSBI, a 9 kB stand-in for BigInt that it uses only where there is no BigInt. */
function withoutJsbi(script) {
  for (const { elements } of arraysIn(parseAst(script))) {
    // The script holds one array of modules, each a function.
    const jsbi = elements.find(
      (node) =>
        node?.type === "FunctionExpression" &&
        script.slice(node.start, node.end).includes("__absoluteDivLarge"),
    );
    if (jsbi) return `${script.slice(0, jsbi.start)}function () {}${script.slice(jsbi.end)}`;
  }
  throw new Error("Skulpt's script no longer holds JSBI: remove withoutJsbi.");
}

/** The module "skulpt-package" of skulpt.d.ts: Skulpt's script, inside a function. */
function skulptPackage() {
  const read = (file) => readFileSync(createRequire(import.meta.url).resolve(`skulpt/dist/${file}`), "utf8");
  const library = {};
  new Function("Sk", read("skulpt-stdlib.js"))(library);
  const files = STANDARD_FILES.map((name) => [
    name,
    shortened(name, library.builtinFiles.files[`src/lib/${name}`]),
  ]);
  // Skulpt sets these two on the global object, then reads them as bare names.
  const shared = (name) => `${name}: { get: () => ${name}, set: (value) => (${name} = value) }`;
  return `
    export const standardFiles = ${JSON.stringify(Object.fromEntries(files))};
    export function loadSkulpt(global) {
      var Sk, JSBI, self = global, window = global;
      // It finds the global object with new Function("return this").
      const Function = new Proxy(globalThis.Function, { construct: () => () => global });
      Object.defineProperties(global, { ${shared("Sk")}, ${shared("JSBI")} });
      ${withoutJsbi(read("skulpt.min.js")).replace(/\/\/# sourceMappingURL.*/, "")}
    }`;
}

const skulptPlugin = {
  name: "skulpt-package",
  setup(bundler) {
    bundler.onResolve({ filter: /^skulpt-package$/ }, ({ path }) => ({ path, namespace: "skulpt" }));
    bundler.onLoad({ filter: /./, namespace: "skulpt" }, () => ({ contents: skulptPackage() }));
    // Skulpt has no `help`, and only the pytch module reads its own docstrings.
    bundler.onLoad({ filter: /\.py$/ }, ({ path }) =>
      path.endsWith("pytch.py") ? undefined : { contents: bare(readFileSync(path, "utf8")), loader: "text" },
    );
  },
};

/** Gives the folders of the packages in the script. A script beside the worker leaves its exports in `exported`. */
async function buildScript(name, script) {
  const { metafile, outputFiles } = await build({
    entryPoints: [`runtime/engines/${name}/${script}.ts`],
    write: false,
    metafile: true,
    bundle: true,
    format: "iife",
    globalName: script === "worker" ? undefined : "exported",
    target: "es2022",
    minify: true,
    loader: { ".py": "text" },
    plugins: name === "skulpt" ? [withoutWording, skulptPlugin, docstrings] : [withoutWording, docstrings],
    logLevel: "warning",
  });
  mkdirSync(`dist/engines/${name}`, { recursive: true });
  writeFileSync(`dist/engines/${name}/${script}.js`, minified(outputFiles[0].text));
  const fromPlugin = "skulpt:skulpt-package" in metafile.inputs ? [packageFolder("skulpt")] : [];
  return [...bundledPackages(metafile), ...fromPlugin];
}

async function buildEngine(name) {
  const scripts = ["worker", "drawing"].filter((script) =>
    existsSync(`runtime/engines/${name}/${script}.ts`),
  );
  writeNotices(
    `engine-${name}`,
    (await Promise.all(scripts.map((script) => buildScript(name, script)))).flat(),
  );
}

export default async function buildEngines() {
  const isEngine = (name) => existsSync(`runtime/engines/${name}/worker.ts`);
  await Promise.all(readdirSync("runtime/engines").filter(isEngine).map(buildEngine));
}
