// The module "docstrings" of runtime/contracts/docstrings.d.ts, for esbuild and for Vitest.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { modulesIn } from "./modules.js";
import { withoutExamples } from "./python-file.js";

const LIBRARIES = fileURLToPath(new URL("../../runtime/libraries", import.meta.url));
const ID = /^docstrings(?:-(\w+))?$/;

/** Each Python module's help is a module of its own, so that a page downloads only what the program imports. */
function scriptFor(id) {
  const modules = modulesIn(LIBRARIES);
  const [, name] = ID.exec(id);
  if (name) return `export default ${JSON.stringify(modules.get(name)())};`;
  const rows = [...modules.keys()].map((key) => `["${key}", () => import("docstrings-${key}")]`);
  return `export const MODULE_HELP = new Map([${rows}]);`;
}

/** Also leaves the examples out of Python that is imported as text, since only the reference shows them. */
export const docstrings = {
  name: "docstrings",
  setup(bundler) {
    bundler.onResolve({ filter: ID }, ({ path }) => ({ path, namespace: "docstrings" }));
    bundler.onLoad({ filter: ID, namespace: "docstrings" }, ({ path }) => ({ contents: scriptFor(path) }));
    bundler.onLoad({ filter: /\.py$/ }, ({ path }) => ({
      contents: withoutExamples(readFileSync(path, "utf8")),
      loader: "text",
    }));
  },
};

export const docstringsForVitest = {
  name: "docstrings",
  enforce: "pre",
  resolveId: (id) => (ID.test(id) ? `\0${id}` : null),
  load: (id) => (id.startsWith("\0docstrings") ? scriptFor(id.slice(1)) : null),
  transform: (source, id) => (id.endsWith(".py") ? withoutExamples(source) : null),
};
