import type { Element, ElementContent, Nodes, Parents } from "hast";
import { toHtml } from "hast-util-to-html";
import { toString } from "hast-util-to-string";
import { h } from "hastscript";
import { placedImage, placedLink, type Places } from "./links.ts";
import { blockStyles, drawBlocks } from "./scratch-blocks.ts";

/** The ids of the page around the text, which a heading such as "Workspace" would otherwise take. */
const PAGE_IDS =
  /^(desk|reader|trail|chapter|pager|workspace|content|page-data|open-search|way-in|difficulty-filter)$/;

export function freeId(id: string): string {
  return PAGE_IDS.test(id) ? `${id}-section` : id;
}

function hasClass(node: Nodes | undefined, name: string): boolean {
  const classes = node?.type === "element" && node.properties.className;
  return Array.isArray(classes) && classes.includes(name);
}

/** Part of a bundle as it stands in a page. The tree is left as it was. */
export function proseHtml(content: Parents, places: Places): string {
  let hasBlocks = false;

  function forPage(node: ElementContent, parent: Parents): ElementContent {
    if (node.type !== "element" || hasClass(node, "patch")) return node;
    if (node.tagName === "img") return placedImage(node, places);
    const blocks = hasClass(node.children[0], "language-scratch") && drawBlocks(toString(node));
    if (blocks) {
      hasBlocks = true;
      return blocks;
    }
    const { id, href } = node.properties;
    const properties = { ...node.properties };
    if (typeof id === "string") properties.id = freeId(id);
    if (typeof href === "string") properties.href = placedLink(href, places);
    // A task list's box is named by the words beside it.
    if (node.tagName === "input") properties.ariaLabel = toString(parent).trim();
    const placed: Element = {
      ...node,
      properties,
      children: node.children.map((child) => forPage(child, node)),
    };
    return node.tagName === "table" ? h("div.wide-table", { tabIndex: 0 }, placed) : placed;
  }

  const children = content.children.flatMap((node) =>
    node.type === "doctype" ? [] : forPage(node, content),
  );
  return toHtml(hasBlocks ? [...children, blockStyles()] : children);
}

const INLINE = /^(a|abbr|b|code|del|em|i|kbd|mark|span|strong|sub|sup)$/;
const UNSEARCHED = ["linenum", "diff-unch", "diff-del", "exercise"];

function wordsOf(node: Nodes): string {
  if (node.type === "text") return node.value;
  if (!("children" in node) || UNSEARCHED.some((name) => hasClass(node, name))) return "";
  const words = node.children.map(wordsOf).join("");
  return node.type === "element" && INLINE.test(node.tagName) ? words : ` ${words} `;
}

/** The words and the new code, without the answers to exercises. */
export function proseText(content: Parents): string {
  return wordsOf(content).replace(/\s+/g, " ").trim();
}
