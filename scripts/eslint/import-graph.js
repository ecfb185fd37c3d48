// Finds import cycles among files, and among folders at any depth. Type-only and lazy imports count too.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import ts from "typescript";

/** The relative imports in a file's text, each with its path from the project's root and its offset in the text. */
export function importsIn(file, text) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
    .map(({ fileName, pos }) => ({ path: posix.join(posix.dirname(file), fileName), offset: pos }));
}

/** Every source file below `folders`, with the paths that it imports. */
export function readImports(root, folders) {
  const files = folders
    .filter((folder) => existsSync(posix.join(root, folder)))
    .flatMap((folder) =>
      readdirSync(posix.join(root, folder), { recursive: true }).map(
        (name) => `${folder}/${name.replaceAll("\\", "/")}`,
      ),
    )
    .filter((file) => /\.(tsx?|astro)$/.test(file));
  const pathsIn = (file) =>
    importsIn(file, readFileSync(posix.join(root, file), "utf8")).map(({ path }) => path);
  return new Map(files.map((file) => [file, pathsIn(file)]));
}

/**
 * What an import joins: the two folders in which the paths part, or the two files if they share a folder.
 * Seen from its subfolders, a folder's own files are one part, written `folder/*`.
 */
export function partsJoinedBy(from, to) {
  const [a, b] = [from, to].map((path) => path.split("/"));
  if (posix.dirname(from) === posix.dirname(to)) return [from, to];
  const depth = a.findIndex((name, index) => name !== b[index]);
  return [a, b].map((names) =>
    [...names.slice(0, depth), depth === names.length - 1 ? "*" : `${names[depth]}/`].join("/"),
  );
}

/** For each part, the parts that it imports. */
export function graphOf(imports) {
  const graph = new Map();
  for (const [file, paths] of imports) {
    for (const [from, to] of paths.map((path) => partsJoinedBy(file, path)))
      graph.set(from, (graph.get(from) ?? new Set()).add(to));
  }
  return graph;
}

/** The shortest chain of imports that leads from one part to another, if there is one. */
export function chainBetween(graph, start, goal) {
  const chains = new Map([[start, [start]]]);
  for (const [part, chain] of chains) {
    if (part === goal) return chain;
    for (const next of graph.get(part) ?? []) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
}
