import type { Root } from "mdast";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { LIMITS } from "../limits.ts";
import { lineOf, type Note } from "./notes.ts";
import { remarkShortcodeLines } from "./shortcode-syntax.ts";

const plain = unified().use(remarkParse).use(remarkGfm).freeze();
const withShortcodes = plain().use(remarkShortcodeLines).freeze();

interface Nested {
  readonly children?: readonly Nested[];
  readonly position?: { readonly start: { readonly line: number } };
}

export function noteTooDeep(note: Note, line: number): void {
  const message = `this is nested more than ${LIMITS.markdownDepth} deep`;
  note(
    "error",
    "nested-too-deep",
    line,
    message,
    "put fewer quotes, lists or HTML elements inside one another",
  );
}

/** A node that lies deeper than the limit, if there is one. */
export function tooDeepIn(node: Nested, depth = 0): Nested | undefined {
  if (depth > LIMITS.markdownDepth) return node;
  for (const child of node.children ?? []) {
    const found = tooDeepIn(child, depth + 1);
    if (found) return found;
  }
  return undefined;
}

const CONTAINERS = new RegExp(
  `^(?:[ \\t]*(?:>|[-+*](?=[ \\t])|\\d{1,9}[.)](?=[ \\t]))){${LIMITS.markdownDepth + 1}}`,
);
const DEEP_ITEM = new RegExp(`^[ \\t>]{${LIMITS.markdownDepth * 4}}`);

/** The parser's time grows with the square of these, so they are measured before it starts. */
function isWithinLimits(text: string, note: Note): boolean {
  if (text.length > LIMITS.textBytes) {
    note("error", "file-too-large", 1, `this is longer than ${LIMITS.textBytes} characters`, "shorten it");
    return false;
  }
  let marks = 0;
  return text.split("\n").every((line, index) => {
    const isBlank = line.trim() === "";
    if (CONTAINERS.test(line) || (!isBlank && DEEP_ITEM.test(line))) {
      noteTooDeep(note, index + 1);
      return false;
    }
    marks = isBlank ? 0 : marks + (line.match(/[*_~[\]<|`]/g)?.length ?? 0);
    if (marks <= LIMITS.markdownMarks) return true;
    const message = `there are more than ${LIMITS.markdownMarks} Markdown marks, such as * and [, since the last blank line`;
    note("error", "paragraph-too-long", index + 1, message, "break it up with blank lines");
    return false;
  });
}

/** Markdown's tree, or `undefined` with a note if it is past a limit. */
export function parseMarkdown(text: string, note: Note, { shortcodes = false } = {}): Root | undefined {
  if (!isWithinLimits(text, note)) return undefined;
  try {
    const tree = (shortcodes ? withShortcodes : plain).parse(text);
    const tooDeep = tooDeepIn(tree);
    if (!tooDeep) return tree;
    noteTooDeep(note, lineOf(tooDeep));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    noteTooDeep(note, 1);
  }
  return undefined;
}
