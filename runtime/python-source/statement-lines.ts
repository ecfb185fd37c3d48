/** One logical line of Python. */
export interface Statement {
  /** Where its first word is in the code. */
  readonly start: number;
  readonly indent: number;
  /** As long as in the code, but with comments and line ends as spaces, and strings and all inside brackets as "_". */
  readonly outline: string;
}

// A string that is never closed runs to the end of its line, or of the code, as it does for Python.
const TOKEN =
  /#[^\r\n]*|("""|''')(?:\\[^]|[^\\])*?(?:\1|\\?$)|(["'])(?:\\\r\n|\\[^]|(?!\2)[^\\\r\n])*\2?|\\\r?\n|[^#"'\\()[\]{}]+|[^]/g;

function outlineOf(code: string): string {
  let depth = 0;
  return code.replace(TOKEN, (token) => {
    if ("([{".includes(token)) return depth++ > 0 ? "_" : token;
    if (")]}".includes(token)) return (depth = Math.max(depth - 1, 0)) > 0 ? "_" : token;
    if (depth > 0 || /^["']/.test(token)) return "_".repeat(token.length);
    return /^[#\\]/.test(token) ? " ".repeat(token.length) : token;
  });
}

/** Enough of a parse to find imports and loops, in code that need not be valid Python. */
export function statementsOf(code: string): Statement[] {
  return Array.from(outlineOf(code).matchAll(/^([^\S\r\n]*)(\S.*)/gm), (match) => {
    const [, margin = "", outline = ""] = match;
    return { start: match.index + margin.length, indent: margin.length, outline };
  });
}

/** Replaces the start of each statement for which `change` gives the length to replace and the new text. */
export function changeStatements(
  code: string,
  change: (statement: Statement, index: number, all: Statement[]) => [number, string] | undefined,
): string {
  let changed = "";
  let copied = 0;
  statementsOf(code).forEach((statement, index, all) => {
    const [length, text] = change(statement, index, all) ?? [0, ""];
    changed += code.slice(copied, statement.start) + text;
    copied = statement.start + length;
  });
  return changed + code.slice(copied);
}
