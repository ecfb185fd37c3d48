import type { RootContent } from "mdast";

type Of<Type> = Extract<RootContent, { type: Type }>;

/** Every Markdown node of one type, in the order of the text. */
export function nodesIn<Type extends RootContent["type"]>(
  nodes: readonly RootContent[],
  type: Type,
  found: Of<Type>[] = [],
): Of<Type>[] {
  for (const node of nodes) {
    if (node.type === type) found.push(node as Of<Type>);
    if ("children" in node) nodesIn(node.children, type, found);
  }
  return found;
}

export const startsChapter = (node: RootContent): boolean => node.type === "heading" && node.depth === 2;
