// Pytch's web app walks the child nodes of a chapter and of a task. It throws at any that is not an element, and
// at a task that is not an intro followed by levels of help.
import type { Element, ElementContent } from "hast";
import { div, element, elementsIn, hasClass } from "./elements.ts";

const INLINE_TAGS =
  /^(a|abbr|b|br|cite|code|del|dfn|em|i|img|input|ins|kbd|mark|picture|q|ruby|s|samp|small|span|strike|strong|sub|sup|tt|u|var)$/;

/** Whether a paragraph can hold it. A browser would end the paragraph at a block inside a link. */
function isInline(node: ElementContent): boolean {
  if (node.type !== "element") return true;
  return INLINE_TAGS.test(node.tagName) && elementsIn(node).every(({ tagName }) => INLINE_TAGS.test(tagName));
}

const isBlank = (node: ElementContent): boolean => node.type === "text" && !/[^ \t\n\f\r]/.test(node.value);

/** Drops comments and the white space between blocks, and puts each run of loose text into a paragraph. */
function asBlocks(nodes: readonly ElementContent[]): Element[] {
  const blocks: Element[] = [];
  let paragraph: Element | undefined;
  for (const node of nodes) {
    if (node.type === "comment") continue;
    if (node.type === "element" && !isInline(node)) {
      blocks.push(node);
      paragraph = undefined;
    } else if (paragraph) paragraph.children.push(node);
    else if (!isBlank(node)) blocks.push((paragraph = element("p", {}, [node])));
  }
  return blocks;
}

const isDiv = (node: Element, name: string): boolean => node.tagName === "div" && hasClass(node, name);

/** An author's own HTML can leave anything in a task. It joins the intro or the help that it follows. */
function partsOf(task: Element): Element[] {
  let part = div("learner-task-intro", {});
  const parts = [part];
  for (const [index, child] of asBlocks(task.children).entries()) {
    if (index === 0 && isDiv(child, "learner-task-intro")) parts[0] = part = child;
    else if (isDiv(child, "learner-task-help")) parts.push((part = child));
    else part.children.push(child);
  }
  return parts;
}

/** The content of a chapter or a summary, with nothing but elements at its top level and in its tasks. */
export function elementsOnly(content: readonly ElementContent[]): Element[] {
  const blocks = asBlocks(content);
  for (const node of elementsIn(div("page", {}, blocks))) {
    if (isDiv(node, "learner-task")) node.children = partsOf(node);
  }
  // The app shows none of the loose text in a level of help.
  for (const node of elementsIn(div("page", {}, blocks))) {
    if (isDiv(node, "learner-task-intro") || isDiv(node, "learner-task-help"))
      node.children = asBlocks(node.children);
  }
  return blocks;
}
