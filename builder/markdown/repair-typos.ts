import type { Root } from "mdast";
import { asItLooks, ZERO_WIDTH } from "../common/lookalikes.ts";
import { nodesIn } from "./nodes.ts";
import { lineOf } from "./notes.ts";
import { isShortcodeLine } from "./shortcode-syntax.ts";
import { linesOf, rawBlocksIn, type RawBlock } from "./raw-blocks.ts";

const HEADING_START = new RegExp(`^[\\s${ZERO_WIDTH}]*[#＃﹟][#＃﹟${ZERO_WIDTH}]*[\\s${ZERO_WIDTH}]*`, "u");
const ZERO_WIDTH_AT_END = /(?<![\s\u200b\u2060\ufeff])[\s\u200b\u2060\ufeff]+$/;
/** Most texts have neither unusual characters nor a heading that is indented or unspaced. */
const MAY_NEED_REPAIR = /[^\t\n\r -~]|^#+[^#\s]|^[ \t]+#/m;

const indentOf = (line: string): string => /^[ \t]*/.exec(line)?.[0] ?? "";

/** The heading that a line looks like, whether or not CommonMark takes it for one. */
export function headingIn(line: string): { depth: number; title: string; isSpaced: boolean } | undefined {
  const start = HEADING_START.exec(line)?.[0];
  // U+20E3 makes the # before it an emoji.
  if (start === undefined || line[start.length] === "\u20e3") return undefined;
  const marks = asItLooks(start).trimStart();
  const [depth, isSpaced] = [marks.trim().length, /\s$/.test(marks)];
  const title = line.slice(start.length).replace(ZERO_WIDTH_AT_END, "");
  if (depth > 6 || !(isSpaced ? /\S/ : /[\p{L}\p{N}]/u).test(title)) return undefined;
  // `##Two##` has closing marks, where `##C#` has none.
  const isClosed = !isSpaced && depth > 1 && title.endsWith("#".repeat(depth));
  return { depth, title: isClosed ? title.slice(0, -depth) : title, isSpaced };
}

function repairHeading(line: string, isFirst: boolean): string | undefined {
  const heading = headingIn(line);
  // Below the title, `#word` is as likely to be a hashtag, a colour or a comment.
  if (!heading || (heading.depth === 1 && !heading.isSpaced && !isFirst)) return undefined;
  const repaired = `${indentOf(line)}${"#".repeat(heading.depth)} ${heading.title}`;
  const spaced = (text: string): string => text.replace(/[ \t]+/g, " ").trimEnd();
  return spaced(repaired) === spaced(line) ? line : repaired;
}

function repairRule(line: string): string | undefined {
  if (line.length > 200 || !/[^\t -~]/.test(line)) return undefined;
  const rule = asItLooks(line).trim();
  return /^(-{3,}|\*{3,}|_{3,})$/.test(rule) ? indentOf(line) + rule : undefined;
}

/** A line of shortcodes as it looks, or `undefined` for any other line. Quoted arguments stay as typed. */
export function repairShortcodes(line: string): string | undefined {
  if (!/[{｛]/.test(line) || !/[^\t -~]/.test(line)) return undefined;
  const container = /^(?:[ \t>]|[-*+] |\d{1,9}[.)] ){0,100}/.exec(line)?.[0] ?? "";
  const shortcodes = line
    .slice(container.length)
    .replace(/("[^"]*")|[^"]+/g, (part, quoted?: string) => quoted ?? asItLooks(part))
    .trim();
  return isShortcodeLine(shortcodes) ? container + shortcodes : undefined;
}

/**
 * The text with each heading, rule and shortcode written as CommonMark needs it, where its meaning is plain:
 * `##Two`, a non-breaking space, a full-width `＃`. `root` is the tree of the text as typed, and shows which lines are
 * code. Every line keeps its number.
 */
export function repairText(text: string, root: Root, { shortcodes }: { shortcodes?: boolean }): string {
  if (!MAY_NEED_REPAIR.test(text)) return text;
  const lines = linesOf(text);
  const raw = new Map<number, RawBlock["kind"]>();
  for (const { kind, first, content } of rawBlocksIn(root, lines))
    content.forEach((_, index) => raw.set(first + index, kind));
  const headings = new Set(nodesIn(root.children, "heading").map(lineOf));
  const first = lines.findIndex((line) => line.trim() !== "");

  const repaired = lines.map((line, index) => {
    const kind = raw.get(index + 1);
    if (kind !== undefined && kind !== "html") return line;
    const shortcode = shortcodes ? repairShortcodes(line) : undefined;
    if (shortcode !== undefined || kind === "html") return shortcode ?? line;
    const heading = repairHeading(line, index === first);
    if (heading === undefined) return repairRule(line) ?? line;
    // A deeply indented line right below a paragraph is not code: it only continues the paragraph.
    return !headings.has(index + 1) && /^( {4}| *\t)\s*## /.test(heading) ? heading.trimStart() : heading;
  });
  return repaired.some((line, index) => line !== lines[index]) ? repaired.join("\n") : text;
}
