import { changeStatements, statementsOf, type Statement } from "../../python-source/statement-outlines.ts";

const ALWAYS = /^while[ \t]*(?:\(\s*(?:True|1)\s*\)|[ \t](?:True|1))[ \t]*:/;

/** Whether a `break`, `return` or `yield` can leave the loop at `index`, or an exception is likely meant to. */
function hasWayOut(index: number, all: readonly Statement[]): boolean {
  const loop = all[index]!;
  let innerIndent = Infinity;
  for (let at = index; at === index || (all[at]?.indent ?? -1) > loop.indent; at++) {
    const { indent, outline } = all[at]!;
    if (indent <= innerIndent)
      innerIndent = at > index && /^(?:for|while)\b/.test(outline) ? indent : Infinity;
    if (/\b(?:return|yield|raise|exit|quit)\b/.test(outline)) return true;
    if (innerIndent === Infinity && /\bbreak\b/.test(outline)) return true;
  }
  return false;
}

function endlessHeader(code: string, index: number, all: readonly Statement[]): string | undefined {
  const { start, outline } = all[index]!;
  const header = ALWAYS.exec(code.slice(start, start + outline.length))?.[0];
  return header && !hasWayOut(index, all) ? header : undefined;
}

/**
 * Makes each loop that can never end report every iteration. Events then reach callbacks whatever the loop does,
 * and a headless run can end such a loop without ever cutting a finite drawing short.
 */
export function markEndlessLoops(code: string): string {
  return changeStatements(code, (_statement, index, all) => {
    const header = endlessHeader(code, index, all);
    return header ? [header.length, 'while __import__("_events").lap():'] : undefined;
  });
}

/** Whether the code has a `while` loop that may or may not end. */
export function hasOpenLoop(code: string): boolean {
  return statementsOf(code).some(
    ({ outline }, index, all) => /^while\b/.test(outline) && !endlessHeader(code, index, all),
  );
}
