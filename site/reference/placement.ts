import { blocksAtEnd, statementsIn, type LogicalLine } from "../../runtime/python-source/logical-lines.ts";
import { bareCode } from "./program-names.ts";

/** Room for new lines in a text. They replace `from` to `to`, with `before` and `after` around them. */
export interface Slot {
  readonly from: number;
  readonly to: number;
  readonly indent: string;
  readonly before: string;
  readonly after: string;
}

const CONTINUES_BLOCK = /^(else|elif|except|finally)\b/;

export const isHeading = ({ text }: LogicalLine): boolean => bareCode(text).endsWith(":");
const isDecorator = (line?: LogicalLine): boolean => line?.text.startsWith("@") ?? false;
const isDeeper = (indent: string, other: string): boolean => indent.length > other.length;

/** One level of the text's own indentation. */
export function indentUnitOf(text: string): string {
  return statementsIn(text).find(({ indent }) => indent)?.indent ?? "    ";
}

/** The headings of the blocks around a new line, from the innermost outwards. */
export function blocksAround(text: string, at: number, indent: string): LogicalLine[] {
  const above = statementsIn(text).filter(({ from }) => from < at);
  return blocksAtEnd(above, indent.length);
}

/** The indentation nearest to `wanted` that Python allows for a new line at `at`, and that moves no other line. */
function allowedIndent(text: string, at: number, wanted: string): string {
  const lines = statementsIn(text);
  const previous = lines.findLast(({ from }) => from < at);
  const next = lines.find(({ from }) => from >= at);
  if (!previous) return next?.indent ?? "";
  if (isHeading(previous))
    return next && isDeeper(next.indent, previous.indent)
      ? next.indent
      : previous.indent + indentUnitOf(text);
  const least = next ? next.indent.length + Number(CONTINUES_BLOCK.test(next.text)) : 0;
  const open = [previous, ...blocksAround(text, at, previous.indent)].map(({ indent }) => indent);
  const allowed = open.filter(({ length }) => length >= least);
  return allowed.find((indent) => !isDeeper(indent, wanted)) ?? allowed.at(-1) ?? previous.indent;
}

export function slotBelow(text: string, end: number, wanted: string): Slot {
  return { from: end, to: end, indent: allowedIndent(text, end, wanted), before: "\n", after: "" };
}

function nearestSlot(text: string, cursor: number, deepest = false): Slot {
  const lines = statementsIn(text);
  const previous = lines.findLast(({ from }) => from <= cursor);
  // Nothing may come between a decorator and its function.
  const decorated = isDecorator(previous) && lines.find((line) => line.from > cursor && !isDecorator(line));
  if (decorated) return slotBelow(text, decorated.to, decorated.indent);

  if (previous && cursor <= previous.to) {
    const { from, to, indent, text: code } = previous;
    if (code === "pass" || code === "...") return { from, to, indent, before: "", after: "" };
    const isAbove = cursor <= from + indent.length && !CONTINUES_BLOCK.test(code);
    return isAbove && !isDecorator(lines[lines.indexOf(previous) - 1])
      ? { from, to: from, indent, before: "", after: "\n" }
      : slotBelow(text, to, indent);
  }
  const from = text.slice(0, cursor).lastIndexOf("\n") + 1;
  const [line = ""] = text.slice(from).split("\n", 1);
  const wanted = deepest ? (previous?.indent ?? "") : line.slice(0, line.length - line.trimStart().length);
  const slot = slotBelow(text, from + line.length, wanted);
  return line.trim() ? slot : { ...slot, from, before: "" };
}

/**
 * Where statements go for a cursor: on its line if that is blank or `pass`, above if it is before the line's code,
 * and otherwise below the whole statement. With `deepest`, a blank line continues the block above it.
 */
export function slotAt(text: string, cursor: number, deepest = false): Slot {
  const slot = nearestSlot(text, cursor, deepest);
  const next = statementsIn(text).find(({ from }) => from >= slot.to);
  // A block on one line, as in `if x: y()`, leaves no room above its `else`.
  const isParting = next && CONTINUES_BLOCK.test(next.text) && !isDeeper(slot.indent, next.indent);
  return isParting ? slotAt(text, next.to, deepest) : slot;
}

/** Room for a method at the end of a class, or for a class after the statement that the cursor is in. */
export function slotAfterBlock(text: string, heading: LogicalLine, indent: string): Slot {
  const below = statementsIn(text).filter(({ from }) => from > heading.from);
  const end = below.findIndex(
    (line) => !isDeeper(line.indent, heading.indent) && !CONTINUES_BLOCK.test(line.text),
  );
  const { to } = (end < 0 ? below : below.slice(0, end)).at(-1) ?? heading;
  return { from: to, to, indent, before: indent ? "\n\n" : "\n\n\n", after: "" };
}
