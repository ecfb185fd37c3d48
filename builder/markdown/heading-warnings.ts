import type { Root, RootContent } from "mdast";
import { headingIn } from "./repair-typos.ts";
import { nodesIn, startsChapter } from "./nodes.ts";
import { lineAtOffset, lineOf, type Note } from "./notes.ts";
import { isShortcodeLine } from "./shortcode-syntax.ts";
import { linesOf, rawBlocksIn, type RawBlock } from "./raw-blocks.ts";

type Warn = (line: number, why: string, hint: string) => void;

const isChapterHeading = (line: string): boolean => headingIn(line)?.depth === 2;

/** The line of the first chapter heading in a block. */
function headingLine({ first, content }: RawBlock): number | undefined {
  const at = content.findIndex(isChapterHeading);
  return at < 0 ? undefined : first + at;
}

/** An unclosed fence runs to the end of the text, or takes the next block's opening fence as its closing one. */
function noteOpenFences(blocks: readonly RawBlock[], lines: readonly string[], note: Note): void {
  let suspect: RawBlock | undefined;
  for (const block of blocks) {
    const { first, content, node } = block;
    const fence = /`{3,}|~{3,}/.exec(lines[first - 2] ?? "")?.[0] ?? "```";
    const isFence = (line: string): boolean => line.trimStart().startsWith(fence);
    const isClosed =
      isFence(lines[first - 1 + (node.value === "" ? 0 : content.length)] ?? "") ||
      isFence(lines[first] ?? "");
    const heading = headingLine(block);
    const isSuspect = heading !== undefined || content.some(isShortcodeLine);
    if (isSuspect) suspect ??= block;
    if (isClosed && !(isSuspect && content.some(isFence))) continue;
    const open = isSuspect ? block : (suspect ?? block);
    const lost = headingLine(open);
    const result = lost
      ? `the heading at line ${lost} starts no chapter`
      : "the text below it is shown as code";
    const hint = `end the code with a line that has only ${fence} on it`;
    note("warning", "unclosed-fence", open.first - 1, `this code block is not closed, so ${result}`, hint);
    suspect = undefined;
  }
}

/** In indented code `## Words` may be a comment, so it counts only if no code follows it straight away. */
function noteIndented({ first, content }: RawBlock, warn: Warn): void {
  const isProse = (line: string): boolean =>
    /^\s*$|^\s*\p{Lu}\p{Ll}* .*[.!?:]$/u.test(line) || isShortcodeLine(line);
  const at = content.findIndex(
    (line, index) =>
      isChapterHeading(line) && !content[index - 1]?.trim() && isProse(content[index + 1] ?? ""),
  );
  if (at < 0) return;
  const hint = "remove the spaces before the ##; if it is code, put it between lines of ```";
  warn(first + at, "is indented, which makes it code", hint);
}

function noteInHtml(block: RawBlock, warn: Warn): void {
  const { first, content, node } = block;
  if (/^\s*<h2\b/i.test(node.value)) warn(first, "is written in HTML", "write it as ## and then the title");
  // HTML that is shown as typed, or not shown at all, may hold a heading on purpose.
  let open: { mark: string; end: string; line: number; heading?: number } | undefined;
  const lose = (): void => {
    if (open?.heading)
      warn(open.heading, `is inside the ${open.mark} at line ${open.line}`, `close that with ${open.end}`);
  };
  for (const [index, line] of content.entries()) {
    if (isChapterHeading(line)) {
      if (open) open.heading ??= first + index;
      else return warn(first + index, `is part of the HTML at line ${first}`, "put a blank line above it");
    }
    for (const [found] of line.matchAll(/<!--|-->|<\?|\?>|<\/?(?:pre|code|script|style|textarea)\b/gi)) {
      const mark = found.toLowerCase();
      if (open?.end.startsWith(mark)) open = undefined;
      else if (/^<[^/]/.test(mark) && (!open || open.mark.startsWith(mark))) {
        lose();
        const end = mark === "<!--" ? "-->" : mark === "<?" ? "?>" : `</${mark.slice(1)}>`;
        open = { mark: end.startsWith("<") ? `${mark}>` : mark, end, line: first + index };
      }
    }
  }
  lose();
}

/** Warns of each heading that looks like a chapter's but starts none. These cannot be repaired without guessing. */
function noteLostChapters(text: string, root: Root, note: Note): void {
  const lines = linesOf(text);
  const warn: Warn = (line, why, hint) =>
    note("warning", "lost-chapter", line, `this heading ${why}, so it starts no chapter`, hint);
  const blocks = rawBlocksIn(root, lines);
  const outermost = new Set(root.children);
  const fenced = blocks.filter(({ kind, node }) => kind === "fenced" && outermost.has(node));
  noteOpenFences(fenced, lines, note);
  for (const block of blocks) {
    if (block.kind === "indented") noteIndented(block, warn);
    else if (block.kind !== "fenced") noteInHtml(block, warn);
  }
  const title = root.children.find((node) => node.type === "heading" && node.depth === 1);
  for (const heading of nodesIn(root.children, "heading")) {
    const line = lineOf(heading);
    if (!outermost.has(heading) && isChapterHeading(lines[line - 1] ?? "")) {
      const hint = "remove the spaces before the ##, or write ### for a heading within the chapter";
      warn(line, "is indented, which makes it part of the list or footnote above", hint);
    } else if (heading.depth === 1 && outermost.has(heading) && heading !== title) {
      const hint = "write ## for a chapter, or ### for a heading within one";
      warn(line, "has one #, like the tutorial's title", hint);
    }
  }
  for (const node of nodesIn(root.children, "text")) {
    const at = node.value.search(/[\v\f\x85\u2028\u2029]##/);
    if (at < 0) continue;
    const hint = "delete the break before the ##, and press Enter there";
    warn(lineAtOffset(node, at), "follows a word processor's line break", hint);
  }
}

/** A `---` right below a line of text is no rule: it underlines that line, and so makes it a chapter's heading. */
function noteAccidentalHeading(text: string, nodes: readonly RootContent[], note: Note): void {
  const at = nodes.findIndex(startsChapter);
  const [heading, next] = [nodes[at], nodes[at + 1]];
  const rule = nodes.findIndex(({ type }) => type === "thematicBreak");
  const lineAt = (node: RootContent): string => text.split("\n", lineOf(node)).at(-1) ?? "";
  const isUnderlined = (node: RootContent): boolean =>
    !/^\s*#/.test(lineAt(node)) && !headingIn(lineAt(node));
  if (!heading || !isUnderlined(heading)) return;
  const message = "the --- below this makes it a chapter's heading";
  if (rule === 0 && lineOf(heading) === 2) {
    note("warning", "accidental-heading", 2, message, "remove this block: settings belong in metadata.json");
  } else if ((rule < 0 || rule > at) && next && startsChapter(next) && !isUnderlined(next)) {
    const hint = "to make it a rule, put a blank line above the ---";
    note("warning", "accidental-heading", lineOf(heading), message, hint);
  }
}

export function remarkHeadingWarnings(text: string, note: Note) {
  return (tree: Root): void => {
    noteAccidentalHeading(text, tree.children, note);
    noteLostChapters(text, tree, note);
  };
}
