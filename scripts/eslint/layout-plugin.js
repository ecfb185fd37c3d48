// ESLint rules that hold the source to the layout in docs/architecture.md.
import { relative } from "node:path";
import { chainBetween, graphOf, importsIn, partsJoinedBy, readImports } from "./import-graph.js";

/** A rule that asks `faultOf(file, importedPath)` about each relative import. */
function importRule(judgeFor) {
  return {
    meta: { type: "problem", schema: [{ type: "object" }] },
    create: (context) => ({
      Program() {
        const file = relative(context.cwd, context.filename).replaceAll("\\", "/");
        const imports = importsIn(file, context.sourceCode.text);
        const faultOf = judgeFor(
          context,
          file,
          imports.map(({ path }) => path),
        );
        for (const { path, offset } of imports) {
          const message = faultOf(path);
          if (message) context.report({ loc: context.sourceCode.getLocFromIndex(offset), message });
        }
      },
    }),
  };
}

const projects = new Map();

/** The project's graph, read once. An editor's text of `file` may be newer than the one on disk. */
function graphWith(root, folders, file, paths) {
  if (!projects.has(root)) projects.set(root, { imports: readImports(root, folders) });
  const project = projects.get(root);
  if (!project.graph || String(project.imports.get(file)) !== String(paths))
    project.graph = graphOf(project.imports.set(file, paths));
  return project.graph;
}

const noCycles = importRule(({ cwd, options: [{ folders, recursive }] }, file, paths) => {
  const graph = graphWith(cwd, folders, file, paths);
  return (path) => {
    const [from, to] = partsJoinedBy(file, path);
    const chain = chainBetween(graph, to, from);
    if (!chain || recursive.some((group) => chain.every((part) => group.includes(part)))) return;
    return `This import closes a cycle: ${[from, ...chain].join(" → ")}. Move what both need below both.`;
  };
});

const layers = importRule(({ options: [rowsByFolder] }, file) => (path) => {
  const [from, to] = partsJoinedBy(file, path);
  const folder = from.replace(/[^/]+\/?$/, "");
  const rows = rowsByFolder[folder];
  if (!rows || !/[*/]$/.test(from)) return;
  const rowOf = (part) =>
    rows.findIndex((row) => row.split(" ").includes(part.slice(folder.length).replace("/", "")));
  const unlisted = [from, to].find((part) => rowOf(part) < 0);
  if (unlisted) return `${unlisted} has no place in the layout. Add it to a row in eslint.config.js.`;
  if (rowOf(to) >= rowOf(from))
    return `${from} may not import ${to}, which is not in an earlier row of the layout.`;
});

export default { rules: { "no-cycles": noCycles, layers } };
