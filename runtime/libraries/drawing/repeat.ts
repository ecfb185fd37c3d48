import { panelFor } from "./choose-panel.ts";
import { changeStatements } from "../../python-source/statement-outlines.ts";

const HEADER = /^repeat(?![\p{L}\p{N}_])([^:;]*):/u;
/** `repeat = lambda: 1` and `repeat: int = 3` use a variable of that name. */
const VARIABLE = /^repeat\s*(?:[^:]*\blambda\b|:\s*(?:int|float|bool|str)\s*(?:=|$))/;

/** Turns TigerJython's `repeat n:` and `repeat:` into Python, line for line, in a program that draws. */
export function rewriteRepeat(code: string): string {
  if (!code.includes("repeat") || !panelFor(code)) return code;
  return changeStatements(code, ({ start, outline }) => {
    const [header, count] = HEADER.exec(outline) ?? [];
    if (header === undefined || VARIABLE.test(outline)) return undefined;
    const written = code.slice(start + "repeat".length, start + header.length - 1).replace(/^[ \t]+/, "");
    return [
      header.length,
      count?.trim() ? `for _repeat in range(int(${written})):` : `while True${written}:`,
    ];
  });
}
