import type { Definition, Parent, Root, RootContent } from "mdast";
import { nodesIn } from "./nodes.ts";

/** Writes each reference out as a link or an image, so that a chapter needs no definition from another. */
function inlineReferences(parent: Parent, definitions: ReadonlyMap<string, Definition>): void {
  parent.children = parent.children.flatMap((node): RootContent[] => {
    if (node.type === "definition") return [];
    if ("children" in node) inlineReferences(node, definitions);
    if (node.type !== "linkReference" && node.type !== "imageReference") return [node];
    const { url = "", title } = definitions.get(node.identifier) ?? {};
    return node.type === "linkReference"
      ? [{ ...node, type: "link", url, title }]
      : [{ ...node, type: "image", url, title }];
  });
}

/** Makes each node say all that is needed to render it, without a look at the rest of the tree. */
export function remarkNormalize() {
  return (tree: Root): Root => {
    // Of two definitions with one label, the first counts.
    const definitions = nodesIn(tree.children, "definition").reverse();
    if (definitions.length > 0)
      inlineReferences(tree, new Map(definitions.map((node) => [node.identifier, node])));
    for (const list of nodesIn(tree.children, "list")) {
      const isLoose = list.spread || list.children.some(({ spread }) => spread);
      for (const item of list.children) item.spread = isLoose;
    }
    for (const code of nodesIn(tree.children, "code")) code.lang = code.lang?.toLowerCase();
    for (const image of nodesIn(tree.children, "image")) image.alt = image.alt?.replaceAll("\n", " ");
    return tree;
  };
}
