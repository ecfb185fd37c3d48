import { depthChange, isOpenString, scan } from "../python-source/scanner.ts";

/** Whether every bracket and string in some code is closed, and its last line does not end in a backslash. */
export function isClosed(code: string): boolean {
  let depth = 0;
  for (const piece of scan(code)) {
    depth += depthChange(piece);
    if (depth < 0 || isOpenString(piece)) return false;
    if (piece.kind === "continuation" && piece.text === "\\") return false;
  }
  return depth === 0;
}

const SCRIPT_HEADING =
  /^([ \t]+)@[ \t]*(?:pytch[ \t]*\.[ \t]*)?when_.*\n(?:[ \t]*(?:[@#].*)?\n){0,9}\1def[ \t][^()\n]*\([^()]*\).*/gm;
const NEXT_PART = /^[ \t]+@[ \t]*(?:pytch[ \t]*\.[ \t]*)?when_|^class[ \t].*\b(?:Sprite|Stage)[ \t]*\)/gm;

/** The end of the lines after `from` that are indented by more than `depth`, whatever they say. */
function endOfIndented(code: string, from: number, depth: number): number {
  const line = /\n([ \t]*)([^\n]*)/y;
  let end = (line.lastIndex = from);
  for (let match = line.exec(code); match; match = line.exec(code)) {
    const [, indent = "", text = ""] = match;
    if (text && indent.length > depth) end = line.lastIndex;
    else if (text && !text.startsWith("#")) break;
  }
  return end;
}

/**
 * The program with the punctuation of its scripts' bodies blanked out, so that only indentation says where one
 * ends, and nothing left open in it can reach what follows. Every offset stays the same.
 */
export function withBodiesBlanked(code: string): string {
  let [blanked, done] = ["", 0];
  for (const { 0: heading, 1: indent = "", index } of code.matchAll(SCRIPT_HEADING)) {
    if (index < done) continue;
    const from = index + heading.length;
    const to = endOfIndented(code, from, indent.length);
    const body = code.slice(from, to);
    NEXT_PART.lastIndex = to;
    // A string or a list may go on further left than its method. Then it is closed before the next script.
    const goesOn =
      !body.endsWith("\\") && !isClosed(body) && isClosed(code.slice(from, NEXT_PART.exec(code)?.index));
    blanked += code.slice(done, from) + (goesOn ? body : body.replace(/[^\w \t\n#]/g, "_"));
    done = to;
  }
  return blanked + code.slice(done);
}
