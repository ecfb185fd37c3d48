import type { Root } from "mdast";
import { countNodes } from "./depth.ts";
import { nodesIn } from "./nodes.ts";

/** An HTML parser opens each of these again in every later block, for as long as it is not closed. */
const FORMATTING = /<(\/?)(b|big|code|em|font|i|nobr|s|small|strike|strong|tt|u)[\s/>]/gi;

/** About how many elements some Markdown can become, told before any HTML in it is parsed. */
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
  return (countNodes(tree) + html.split("<").length) * copies;
}
