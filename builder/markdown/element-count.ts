import type { Root } from "mdast";
import { countNodes } from "./depth.ts";
import { nodesIn } from "./nodes.ts";

/** An HTML parser opens each of these again in every later block, for as long as it is not closed. */
const FORMATTING = /<(\/?)(b|big|code|em|font|i|nobr|s|small|strike|strong|tt|u)[\s/>]/gi;

/** Estimates how many elements some Markdown will become, without parsing the HTML in it. */
export function elementsMadeBy(tree: Root): number {
  const html = nodesIn(tree.children, "html")
    .map(({ value }) => value)
    .join("");
  const open = new Map<string, number>();
  for (const [, closing, typed = ""] of html.matchAll(FORMATTING)) {
    const name = typed.toLowerCase();
    open.set(name, Math.max(0, (open.get(name) ?? 0) + (closing ? -1 : 1)));
  }
  const copies = [...open.values()].reduce((sum, count) => sum + count, 1);
  // A table's short rows are filled out with cells, so a small text can make any number of them.
  const cells = nodesIn(tree.children, "table")
    .flatMap(({ align, children }) => children.map((row) => (align?.length ?? 0) - row.children.length))
    .reduce((sum, missing) => sum + Math.max(0, missing), 0);
  return (countNodes(tree) + cells + html.split("<").length) * copies;
}
