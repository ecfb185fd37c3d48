import type { Pair } from "../alignment.ts";
import { indentOf, isBlank, type Lines } from "./lines.ts";

export interface Side {
  readonly lines: Lines;
  readonly pairs: readonly Pair[];
}

/** One level of indentation, as the first block shows it. */
function unitOf(lines: Lines): string | undefined {
  let opener: string | undefined;
  for (const line of lines) {
    if (isBlank(line) || /^\s*(#|\/\/)/.test(line)) continue;
    const indent = indentOf(line);
    if (opener !== undefined && indent.length > opener.length) return indent.slice(opener.length);
    opener = /[:{]\s*$/.test(line) ? indent : undefined;
  }
  return undefined;
}

/** The lines that open the blocks around a line. */
function openersAround(lines: Lines, index: number): number[] {
  const found: number[] = [];
  let depth = indentOf(lines[index]).length;
  for (let at = index - 1; at >= 0 && depth > 0; at--) {
    if (isBlank(lines[at]) || indentOf(lines[at]).length >= depth) continue;
    found.push(at);
    depth = indentOf(lines[at]).length;
  }
  return found;
}

function indented(line: string, indent: string): string {
  return isBlank(line) ? line : indent + line.slice(indentOf(line).length);
}

/** One side's lines, with maps between its line numbers and the base's. */
class Version {
  readonly lines: Lines;
  readonly unit: string;
  readonly byBase: ReadonlyMap<number, number>;
  readonly toBase: ReadonlyMap<number, number>;

  constructor({ lines, pairs }: Side, usualUnit: string) {
    this.lines = lines;
    this.unit = unitOf(lines) ?? usualUnit;
    this.byBase = new Map(pairs);
    this.toBase = new Map(pairs.map(([base, side]) => [side, base]));
  }

  indentFor(baseIndex: number): string | undefined {
    const index = this.byBase.get(baseIndex);
    return index === undefined ? undefined : indentOf(this.lines[index]);
  }

  /** The text of the new lines, such as `while True:`, that this side put around a line of the base. */
  wrappers(baseIndex: number): string[] {
    return openersAround(this.lines, this.byBase.get(baseIndex) ?? 0)
      .filter((index) => !this.toBase.has(index))
      .map((index) => this.lines[index]?.replace(/[\s"']/g, "") ?? "");
  }

  addsBefore(baseIndex: number): boolean {
    const index = this.byBase.get(baseIndex) ?? 0;
    return index > 0 && !this.toBase.has(index - 1);
  }
}

/** Indents a side's new lines to suit the lines around them, whose final indentation `settled` gives. */
function follow(side: Version, other: Version, base: Lines, settled: Lines, unit: string): string[] {
  const open: { was: string; now: string }[] = [];
  const note = (was: string, now: string): string => {
    while ((open.at(-1)?.was.length ?? -1) >= was.length) open.pop();
    open.push({ was, now });
    return now;
  };
  const siblingBelow = (index: number, was: string): string | undefined => {
    for (let at = index + 1; at < side.lines.length; at++) {
      const [indent, old] = [indentOf(side.lines[at]), side.toBase.get(at)];
      if (isBlank(side.lines[at])) continue;
      if (indent.length < was.length) return undefined;
      // What the other side added above the sibling may be the very reason that it moved.
      if (old !== undefined) return indent === was && !other.addsBefore(old) ? settled[old] : undefined;
    }
    return undefined;
  };
  let nextOld = 0;
  return side.lines.map((line, index) => {
    const [was, old] = [indentOf(line), side.toBase.get(index)];
    if (old !== undefined) nextOld = old + 1;
    if (isBlank(line)) return line;
    if (old !== undefined) return indented(line, note(was, settled[old] ?? was));
    const replaces = !side.byBase.has(nextOld) && !isBlank(base[nextOld]) && indentOf(base[nextOld]) === was;
    if (replaces) return indented(line, note(was, settled[nextOld++] ?? was));
    const above = open.findLast((outer) => was.startsWith(outer.was)) ?? { was: "", now: "" };
    const deeper = was.slice(above.was.length).replaceAll(side.unit, unit);
    return indented(line, note(was, (deeper ? siblingBelow(index, was) : undefined) ?? above.now + deeper));
  });
}

/** Gives all three versions the indentation of the result, so that what remains to merge is their words. */
export function settleIndentation(
  base: Lines,
  oursSide: Side,
  theirsSide: Side,
): { base: Lines; ours: Lines; theirs: Lines } {
  const baseUnit = unitOf(base) ?? unitOf(oursSide.lines) ?? unitOf(theirsSide.lines) ?? "    ";
  const [ours, theirs] = [new Version(oursSide, baseUnit), new Version(theirsSide, baseUnit)];
  const unit = ours.unit === baseUnit ? theirs.unit : ours.unit;
  const settled = base.map((line, index) => {
    const was = indentOf(line);
    const [mine = was, other = was] = [ours.indentFor(index), theirs.indentFor(index)];
    if (mine === was || other === was || isBlank(line)) return mine === was ? other : mine;
    const level = was.length / baseUnit.length;
    const [myStep, otherStep] = [
      mine.length / ours.unit.length - level,
      other.length / theirs.unit.length - level,
    ];
    const sameChange = myStep === otherStep && `${ours.wrappers(index)}` === `${theirs.wrappers(index)}`;
    const levels = level + myStep + (sameChange ? 0 : otherStep);
    return Number.isInteger(levels) && levels >= 0 ? unit.repeat(levels) : mine;
  });
  return {
    base: base.map((line, index) => indented(line, settled[index] ?? "")),
    ours: follow(ours, theirs, base, settled, unit),
    theirs: follow(theirs, ours, base, settled, unit),
  };
}
