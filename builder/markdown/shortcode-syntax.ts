import type { MarkdownIt, StateBlock } from "markdown-it";
import type { Literal } from "mdast";

/** A line of one or more shortcodes, as typed. */
export interface ShortcodeLine extends Literal {
  type: "shortcodeLine";
}

declare module "mdast" {
  interface RootContentMap {
    shortcodeLine: ShortcodeLine;
  }
}

/**
 * Starts like a shortcode and ends like one, if only roughly: the meaning of the rest is judged later. Authors
 * switch one off by a space in its opening alone, as in `{{ < commit old >}}`.
 */
export function isShortcodeLine(line: string): boolean {
  const text = line.trim();
  return text.startsWith("{{<") ? /[>}]$/.test(text) : /^\{\{\s+</.test(text) && />\s+\}\}$/.test(text);
}

const CODE_INDENT = 4;

function shortcodeLine(state: StateBlock, line: number, _end: number, onlyLooking: boolean): boolean {
  const text = state.src.slice(state.bMarks[line], state.eMarks[line]);
  if ((state.sCount[line] ?? 0) - state.blkIndent >= CODE_INDENT) return false;
  const content = text.slice(state.tShift[line]);
  if (!isShortcodeLine(content)) return false;
  if (onlyLooking) return true;
  Object.assign(state.push("shortcode_line", "", 0), { content, map: [line, line + 1] });
  state.line = line + 1;
  return true;
}

/**
 * Makes a shortcode's line a block of its own, like a heading. So it needs no blank lines around it, Markdown
 * leaves its slug and arguments alone, and in code it is plain text.
 */
export function shortcodeLines(parser: MarkdownIt): void {
  const interrupts = ["paragraph", "reference", "blockquote", "list"];
  parser.block.ruler.before("table", "shortcode_line", shortcodeLine, { alt: interrupts });
}
