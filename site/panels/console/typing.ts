import { bracketBalance, isLongString, isOpenString, scan } from "../../../runtime/python-source/scanner.ts";

const BLOCK_START = /^(?:@|(?:async|class|def|elif|else|except|finally|for|if|try|while|with)\b|\s+\S)/;

/** Whether Enter should add a line and not run. As in Python's own console, a block ends at an empty line. */
export function isUnfinished(entry: string): boolean {
  const pieces = scan(entry);
  const inString = pieces.some((piece) => isLongString(piece) && isOpenString(piece));
  const outline = pieces
    .map(({ kind, text }) => (kind === "comment" ? "" : kind === "string" ? "''" : text))
    .join("");
  if (inString || bracketBalance(entry) > 0 || outline.endsWith("\\")) return true;
  const lines = outline.split("\n");
  const last = lines.at(-1) ?? "";
  if (entry.endsWith(`\n${last}`) && last.trim() === "") return false;
  // A statement that is spread over lines by its brackets is not a block.
  const opensBlock = lines.some((line) => /:\s*$/.test(line));
  return /:\s*$|^@/.test(last) || (opensBlock && BLOCK_START.test(last));
}

/** A line end, and the indentation for the line after `before`. */
export function newLineAfter(before: string): string {
  const line = before.slice(before.lastIndexOf("\n") + 1);
  return `\n${/^ */.exec(line)?.[0]}${/:\s*$/.test(line) ? "    " : ""}`;
}

export function commonStart([first = "", ...others]: readonly string[]): string {
  let start = first;
  while (!others.every((name) => name.startsWith(start))) start = start.slice(0, -1);
  return start;
}
