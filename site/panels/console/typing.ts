const STRING_OR_COMMENT = /#.*|("""|''')(?:\\[^]|[^\\])*?(\1|$)|(["'])(?:\\[^]|[^\\\n])*?(?:\3|(?=\n)|$)/g;
const BLOCK_START = /^(?:@|(?:async|class|def|elif|else|except|finally|for|if|try|while|with)\b|\s+\S)/;

/** Whether Enter should add a line and not run. As in Python's own console, a block ends at an empty line. */
export function isUnfinished(entry: string): boolean {
  let inString = false;
  const outline = entry.replace(STRING_OR_COMMENT, (match, long: string | undefined, closing: string) => {
    inString = long !== undefined && closing === "";
    return match.startsWith("#") ? "" : "''";
  });
  const count = (brackets: RegExp): number => outline.match(brackets)?.length ?? 0;
  if (inString || count(/[([{]/g) > count(/[)\]}]/g) || outline.endsWith("\\")) return true;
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
