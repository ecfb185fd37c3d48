import type { Html, Node, Parent, Root, RootContent } from "mdast";
import { nearest } from "../../runtime/text/nearest.ts";
import { lineAtOffset, lineOf, type Note } from "./notes.ts";
import { isShortcodeLine } from "./shortcode-syntax.ts";

/** Each shortcode, with what must follow its name. */
const USAGE = {
  commit: "SLUG",
  "jr-commit": "SLUG",
  exercise: "SLUG",
  alternative: "BRANCH",
  "run-finished-project": "",
  "asset-credits": "",
  "work-in-progress": "",
  "learner-task": "",
  "learner-task-help": "",
  "/learner-task": "",
  "exclude-from-progress-trail": "",
} as const;

export interface Shortcode extends Node {
  type: "shortcode";
  name: keyof typeof USAGE;
  /** The slug or revision. */
  target: string;
  /** What follows that, which only `jr-commit` has. */
  rest: string;
  line: number;
}

declare module "mdast" {
  interface RootContentMap {
    shortcode: Shortcode;
  }
}

function isKnown(name: string): name is Shortcode["name"] {
  return Object.hasOwn(USAGE, name);
}

function shortcodeOf(source: string, line: number, note: Note): Shortcode[] {
  const inner = source
    .replace(/^\{\{\s*</, "")
    .replace(/(?:>\s*\}{0,3}|\}{1,3})$/, "")
    .trim()
    .replace(/^\/\s+/, "/");
  const [, typed = "", target = "", rest = ""] = /^(\S*)\s*(\S*)\s*([^]*)$/.exec(inner) ?? [];
  const name = typed.toLowerCase();
  if (!isKnown(name)) {
    const meant = nearest(name, Object.keys(USAGE));
    const hint = meant
      ? `did you mean {{< ${meant} >}}?`
      : `the shortcodes are ${Object.keys(USAGE).join(", ")}`;
    note("error", "unknown-shortcode", line, `there is no shortcode "${typed}"`, hint);
    return [];
  }
  if (Boolean(target) !== Boolean(USAGE[name]) || (rest && name !== "jr-commit")) {
    const message = `"${name}" takes ${USAGE[name] ? `one ${USAGE[name].toLowerCase()}` : "nothing"} after it`;
    const usage = `${name} ${USAGE[name]}`.trim();
    note("error", "bad-shortcode", line, message, `write {{< ${usage} >}}, on a line of its own`);
    if (USAGE[name]) return [];
  } else if (!/>\s*\}\}$/.test(source)) {
    note("warning", "bad-shortcode", line, "this shortcode does not end in >}}", `write {{< ${inner} >}}`);
  }
  return [{ type: "shortcode", name, target, rest, line }];
}

function shortcodesOn(text: string, line: number, note: Note): Shortcode[] {
  return text
    .trim()
    .split(/(?<=\}\})\s*(?=\{\{\s*<)/)
    .flatMap((source) => shortcodeOf(source, line, note));
}

/** A block of HTML runs to the next blank line, and so takes in a shortcode that is written right below a tag. */
function aroundShortcodes(html: Html, note: Note): RootContent[] {
  const lines = html.value.split("\n");
  if (/<(!--|pre\b|code\b|script\b|style\b|textarea\b)/i.test(html.value) || !lines.some(isShortcodeLine))
    return [html];
  const nodes: RootContent[] = [];
  lines.forEach((text, index) => {
    const [last, point] = [nodes.at(-1), { line: lineOf(html) + index, column: 1, offset: 0 }];
    if (isShortcodeLine(text)) nodes.push(...shortcodesOn(text, point.line, note));
    else if (last?.type === "html") last.value += `\n${text}`;
    else nodes.push({ type: "html", value: text, position: { start: point, end: point } });
  });
  return nodes;
}

function noteStrays(block: Parent, note: Note): void {
  block.children.forEach((child, index) => {
    if ("children" in child) return noteStrays(child, note);
    if (child.type !== "text") return;
    const next = block.children[index + 1];
    const found = /\{\{\s*</.exec(child.value + (next?.type === "html" ? next.value : ""));
    if (!found) return;
    const line = lineAtOffset(child, found.index);
    const hint = "start it with {{< on a line of its own, or put it in backticks if it is only an example";
    note("warning", "stray-shortcode", line, "this looks like a shortcode, but is shown as text", hint);
  });
}

/** Replaces each line of shortcodes below `parent` with a node for each valid one. */
export function readShortcodes(parent: Parent, note: Note): void {
  parent.children = parent.children.flatMap((child): RootContent[] => {
    if (child.type === "shortcodeLine") return shortcodesOn(child.value, lineOf(child), note);
    if (child.type === "html") return aroundShortcodes(child, note);
    if (child.type === "paragraph" || child.type === "heading" || child.type === "table")
      noteStrays(child, note);
    else if ("children" in child) readShortcodes(child, note);
    return [child];
  });
}

export function remarkShortcodes(note: Note) {
  return (tree: Root): void => readShortcodes(tree, note);
}
