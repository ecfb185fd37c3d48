// Each runtime/engines/NAME/worker.ts becomes the self-contained script dist/engines/NAME/worker.js.
import { build, transformSync } from "esbuild";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";

/** The standard modules that Python can import. The rest reach the host, or only say that they are missing. */
const STANDARD_FILES =
  `array.js bisect.py collections.js datetime.py itertools.js keyword.py math.js numbers.py
  operator.js random.js string.js textwrap.py time.js`.split(/\s+/);

/** Skulpt publishes its standard modules with their comments and docstrings. */
function minified(name, source) {
  if (name.endsWith(".js")) return transformSync(source, { minify: true, target: "es2022" }).code;
  return source.replace(/^( *)"""[^]*?"""$/gm, '$1""').replace(/^ *(#.*)?\n/gm, "");
}

/** The module "skulpt-package" of skulpt.d.ts: Skulpt's script as published, inside a function. */
function skulptPackage() {
  const read = (file) => readFileSync(createRequire(import.meta.url).resolve(`skulpt/dist/${file}`), "utf8");
  const library = {};
  new Function("Sk", read("skulpt-stdlib.js"))(library);
  const files = STANDARD_FILES.map((name) => [
    name,
    minified(name, library.builtinFiles.files[`src/lib/${name}`]),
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
      ${read("skulpt.min.js").replace(/\/\/# sourceMappingURL.*/, "")}
    }`;
}

const skulptPlugin = {
  name: "skulpt-package",
  setup(bundler) {
    bundler.onResolve({ filter: /^skulpt-package$/ }, ({ path }) => ({ path, namespace: "skulpt" }));
    bundler.onLoad({ filter: /./, namespace: "skulpt" }, () => ({ contents: skulptPackage() }));
  },
};

/** Skulpt has no `help()`, and the editor reads the sources itself. The lines stay, as blank ones. */
const withoutDrawingProse = {
  name: "without-drawing-prose",
  setup(bundler) {
    bundler.onLoad({ filter: /runtime.(drawing|gpanel|root|turtle)\W.*\.py$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(/^ *(""".*"""|#.*)$/gm, ""),
      loader: "text",
    }));
  },
};

export default async function buildEngines() {
  const names = readdirSync("runtime/engines").filter((name) =>
    existsSync(`runtime/engines/${name}/worker.ts`),
  );
  const buildOne = (name) =>
    build({
      entryPoints: [`runtime/engines/${name}/worker.ts`],
      outfile: `dist/engines/${name}/worker.js`,
      bundle: true,
      format: "iife",
      target: "es2022",
      minify: true,
      loader: { ".py": "text" },
      plugins: name === "skulpt" ? [skulptPlugin, withoutDrawingProse] : [],
      logLevel: "warning",
    });
  await Promise.all(names.map(buildOne));
}
