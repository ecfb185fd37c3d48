import type { ElementContent } from "hast";
import rehypeStringify from "rehype-stringify";
import { unified } from "unified";

// The only raw nodes are the rows of patches: the sanitiser lets none of an author's through.
const processor = unified().use(rehypeStringify, { allowDangerousHtml: true }).freeze();

export function stringify(content: ElementContent | ElementContent[]): string {
  return processor.stringify({ type: "root", children: [content].flat() });
}
