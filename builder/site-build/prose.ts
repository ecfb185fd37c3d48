import type { Element, ElementContent, Nodes, Parents } from "hast";
import { toHtml } from "hast-util-to-html";
import { toString } from "hast-util-to-string";
import { h } from "hastscript";
import type { Translate } from "../../locales/translate.ts";
import { resolveImage, resolveLink, type LinkTargets } from "./links.ts";
import { blockStyles, drawBlocks } from "./scratch-blocks.ts";
import { scriptStep } from "./script-steps.ts";

function hasClass(node: Nodes | undefined, name: string): boolean {
  const classes = node?.type === "element" && node.properties.className;
  return Array.isArray(classes) && classes.includes(name);
}

/** Code never wraps, as its indentation has meaning. The keyboard can scroll it instead. */
function scrollable(node: Element): Element {
  return { ...node, properties: { ...node.properties, tabIndex: 0 } };
}

/** A browser that translates the page must leave code as it is to be typed. */
function untranslated(node: Element): Element {
  return { ...node, properties: { ...node.properties, translate: "no" } };
}

/** Part of a bundle as it stands in a page. The tree is left as it was. */
export function proseHtml(content: Parents, targets: LinkTargets, t: Translate): string {
  let hasBlocks = false;

  function forPage(node: ElementContent, parent: Parents): ElementContent {
    if (node.type !== "element") return node;
    if (hasClass(node, "patch")) return scrollable(untranslated(node));
    if (node.tagName === "summary" && hasClass(parent, "alternative"))
      return h("summary", t("steps.anotherWay"));
    if (node.tagName === "img") return resolveImage(node, targets);
    const blocks = hasClass(node.children[0], "language-scratch") && drawBlocks(toString(node));
    if (blocks) {
      hasBlocks = true;
      return untranslated(blocks);
    }
    const { href } = node.properties;
    const properties = { ...node.properties };
    if (typeof href === "string") properties.href = resolveLink(href, targets);
    // A task list's box is named by the words beside it.
    if (node.tagName === "input") properties.ariaLabel = toString(parent).trim();
    const placed: Element = {
      ...node,
      properties,
      children: node.children.map((child) => forPage(child, node)),
    };
    if (hasClass(node, "jr-commit") && properties.dataJrCommit)
      return { ...placed, children: scriptStep(node, placed.children, targets, t) };
    if (node.tagName === "table") return scrollable(h("div.wide-table", placed));
    if (node.tagName === "pre") return scrollable(untranslated(placed));
    return /^(code|kbd|samp)$/.test(node.tagName) || hasClass(node, "asset-filename")
      ? untranslated(placed)
      : placed;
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
  const tag = node.type === "element" ? node.tagName : "";
  if (/^h\d$/.test(tag)) return ` ${words.replace(/(?<=[\p{L}\p{N}])$/u, ".")} `;
  return INLINE.test(tag) ? words : ` ${words} `;
}

/** The words and the new code, without the answers to exercises. */
export function proseText(content: Parents): string {
  return wordsOf(content).replace(/\s+/g, " ").trim();
}
