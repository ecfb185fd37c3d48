import { align } from "../../steps/alignment.ts";
import { overlap } from "../../steps/compare/similarity.ts";
import type { Statement } from "../../steps/compare/statement.ts";
import type { Change, Requirement, Timeline, Version } from "../../steps/compare/timeline.ts";
import { linesOf, type CodeLine, type LinedCode } from "./code-lines.ts";

/** One of a step's lines in a reference. */
export interface StepLine {
  /** Counted from 0. */
  readonly at: number;
  /** The line as it was before the step, if the step rewords it. */
  readonly old?: string;
  /** The step only moves it. */
  readonly isMoved: boolean;
  /** The learner's copy of it, and whether that is under the same headings. */
  readonly mine?: CodeLine;
  readonly isInPlace: boolean;
}

/** The learner's program with the tutorial's lines in place of their try at a step: what theirs should behave like. */
export interface Reference {
  readonly code: string;
  readonly stepLines: readonly StepLine[];
  /** The learner's lines that are not in it. */
  readonly replaced: readonly CodeLine[];
  /** Those of them that stand for this step, and not for a later one beside it. */
  readonly own: readonly CodeLine[];
  /** The reference with one of the lines that the step removes, for each that the learner still has. */
  readonly withLeftovers: readonly string[];
}

/**
 * Whether to keep a line that only the learner has. `isAtStep` says that it is among or beside the step's lines, and
 * `isForStep` that it is no version of a neighbouring step's.
 */
export type Keeps = (line: CodeLine, isAtStep: boolean, isForStep: boolean) => boolean;

const MOST_SCORED = 250_000;

const statementsOf = ({ scopes }: Version): Statement[] =>
  [...scopes.values()].flatMap((each) => each.statements);

/** The lines that belong to a statement itself, and not to those inside it. */
function ownLines(statement: Statement | undefined, version: Version, { lines }: LinedCode): CodeLine[] {
  if (!statement) return [];
  const holds = ({ line, lastLine }: Statement, { at }: CodeLine): boolean => line <= at + 1 && at < lastLine;
  const inside = statementsOf(version).filter(
    ({ parent, line }) => parent === statement && line > statement.line,
  );
  return lines.filter((line) => holds(statement, line) && !inside.some((each) => holds(each, line)));
}

/** The line of the other program that each line stands for. One that is like none goes with the line above it. */
function counterparts(theirs: readonly CodeLine[], mine: readonly CodeLine[]): Map<CodeLine, CodeLine> {
  const names = ({ words }: CodeLine): string[] => words.filter((word) => /\w/.test(word) && word !== "self");
  const score = (a: CodeLine, b: CodeLine): number => Math.max(0, overlap(names(a), names(b)) - 0.25);
  const pairs = align(theirs, mine, { score, keyOf: ({ key }) => key, mostScored: MOST_SCORED });
  const found = new Map<CodeLine, CodeLine>();
  for (const [lines, others, side] of [
    [theirs, mine, 0],
    [mine, theirs, 1],
  ] as const)
    lines.forEach((line, index) => {
      const pair = pairs.findLast((each) => each[side] <= index) ?? (lines === mine ? pairs[0] : undefined);
      if (pair) found.set(line, others[pair[1 - side]!]!);
    });
  return found;
}

const isDefinition = ({ text }: CodeLine): boolean => /^(class |def |function |@)/.test(text);

/** The lines of the classes and functions that start among `lines`, such as a sprite of the learner's own. */
function definitionsIn(lines: readonly CodeLine[]): CodeLine[] {
  let depth = Infinity;
  return lines.filter((line) => {
    if (line.depth <= depth) depth = isDefinition(line) ? line.depth : Infinity;
    return depth < Infinity;
  });
}

/** Sets a learner's program beside a version of the tutorial's that has a given step done. */
export class StepPlace {
  readonly theirs: LinedCode;
  private readonly stepLines = new Map<CodeLine, Pick<StepLine, "old" | "isMoved">>();
  /** The lines that the step removes, each with the line of `theirs` that it came before. */
  private readonly removed: { line: CodeLine; next?: CodeLine }[] = [];
  /** The lines that steps after this one bring. */
  private readonly later: ReadonlySet<CodeLine>;
  private readonly pairs: ReadonlyMap<CodeLine, CodeLine>;

  constructor(
    timeline: Timeline,
    change: Change,
    target: Version,
    private readonly mine: LinedCode,
  ) {
    const theirs = (this.theirs = linesOf(target.code, timeline.grammar));
    const before = linesOf(change.before.code, timeline.grammar);
    const inTarget = new Map(statementsOf(target).map((each) => [timeline.trackedFor(each), each]));
    const linesNow = (tracked?: Requirement["tracked"]): CodeLine[] =>
      ownLines(inTarget.get(tracked), target, theirs);
    const known = new Set(statementsOf(change.after).map((each) => timeline.trackedFor(each)));
    this.later = new Set([...inTarget.keys()].filter((each) => !known.has(each)).flatMap(linesNow));
    for (const { tracked, old, wanted } of change.requirements) {
      const olds = ownLines(old, change.before, before);
      const news = wanted ? linesNow(tracked) : [];
      for (const line of news) {
        const isMoved = olds.some(({ key }) => key === line.key);
        if (isMoved && old?.key !== wanted?.key && news.length > 1) continue;
        const isReworded = !isMoved && olds.length === 1 && news.length === 1;
        this.stepLines.set(line, { isMoved, old: isReworded ? olds[0]!.text : undefined });
      }
      if (wanted || !olds[0]) continue;
      const later = statementsOf(change.before).filter(({ line }) => line > old!.line);
      const [next] = later
        .sort((a, b) => a.line - b.line)
        .flatMap((each) => linesNow(timeline.trackedFor(each)));
      this.removed.push({ line: olds[0], next });
    }
    const score = (a: CodeLine, b: CodeLine): number => {
      if (a.depth !== b.depth) return 0;
      if (a.key === b.key) return this.stepLines.has(a) ? 2 : 3;
      return a.shape === b.shape && this.mayDiffer(a) ? 1 : 0;
    };
    const pairs = align(theirs.lines, mine.lines, {
      score,
      keyOf: ({ key }) => key,
      mostScored: MOST_SCORED,
    });
    this.pairs = new Map(pairs.map(([a, b]) => [theirs.lines[a]!, mine.lines[b]!]));
  }

  /** The values in a line are the learner's to choose, unless the step is what gives them. */
  private mayDiffer(line: CodeLine): boolean {
    return this.stepLines.get(line)?.isMoved ?? true;
  }

  /** Whether a line calls something that the step does not, as a `print` of the learner's own does. */
  isAside({ words }: CodeLine): boolean {
    const called = words[words.indexOf("(") - 1];
    const isCall = called !== undefined && words.at(-1) === ")" && !words.includes("=");
    return isCall && ![...this.stepLines.keys()].some((line) => line.words.includes(called));
  }

  /**
   * Whether the learner has written the step's lines, and only loops and conditions read otherwise. That shows them
   * to have made a step which only tidies the program, though it behaves as it did before.
   */
  differsOnlyInHeadings({ replaced }: Reference): boolean {
    const isHeading = ({ text }: CodeLine): boolean => /^(if|elif|else|for|while|repeat)\b.*[:{]$/.test(text);
    const plain = [...this.stepLines.keys()].filter((line) => !isHeading(line));
    const isWritten = (line: CodeLine): boolean =>
      this.pairs.has(line) || replaced.some(({ key }) => key === line.key);
    return (
      plain.some((line) => !this.mayDiffer(line)) &&
      plain.every(isWritten) &&
      replaced.every((line) => isHeading(line) || plain.some(({ key }) => key === line.key))
    );
  }

  /** The learner's copy of a line, if they have the headings above it too. */
  private copyInPlace(line: CodeLine): CodeLine | undefined {
    const headingOf = ({ lines }: LinedCode, { at, depth }: CodeLine): CodeLine | undefined =>
      lines.findLast((each) => each.at < at && each.depth < depth);
    const [copy, heading] = [this.pairs.get(line), headingOf(this.theirs, line)];
    if (!copy || !heading) return copy;
    return this.copyInPlace(heading) === headingOf(this.mine, copy) ? copy : undefined;
  }

  /**
   * Without `keeps`, the reference is the tutorial's own program. With `stepOnly`, it gains no line of a later step,
   * and of earlier steps only those that the learner's replaced lines stood for.
   */
  reference(keeps?: Keeps, { stepOnly = false } = {}): Reference {
    const { mine, theirs, pairs } = this;
    const result: string[] = [];
    const placed = new Map<CodeLine, number>();
    const [replaced, own]: [CodeLine[], CodeLine[]] = [[], []];
    const { unit } = keeps ? mine : theirs;
    const indented = ({ depth }: CodeLine, text: string): string =>
      unit[0]!.repeat(Math.round(depth * unit.length)) + text;
    let copied = 0;
    /** Copies the learner's blank lines and comments up to one of their lines, and gives that line. */
    const reach = ({ at }: Pick<CodeLine, "at">): string => {
      result.push(...mine.all.slice(copied, at));
      copied = at + 1;
      return mine.all[at]!;
    };
    const keep = (line: CodeLine): void => void result.push(reach(line));

    const settle = (lacking: CodeLine[], extra: CodeLine[], around: (CodeLine | undefined)[]): void => {
      const isAtStep =
        (lacking.length > 0 ? lacking : around).some((line) => line && this.stepLines.has(line)) ||
        extra.some(({ key }) => this.removed.some(({ line }) => line.key === key));
      const apart = lacking.some(isDefinition) ? [] : definitionsIn(extra);
      const likes = counterparts(
        lacking,
        extra.filter((line) => !apart.includes(line)),
      );
      const isForStep = (line: CodeLine): boolean => !likes.has(line) || this.stepLines.has(likes.get(line)!);
      const dropped = extra.filter(
        (line) => !keeps?.(line, isAtStep && !apart.includes(line), isForStep(line)),
      );
      replaced.push(...dropped);
      own.push(...dropped.filter((line) => !this.later.has(likes.get(line)!)));
      if (!isAtStep && dropped.length === 0) return extra.forEach(keep);
      const isNeighbours = (line: CodeLine): boolean =>
        !this.stepLines.has(line) && !dropped.includes(likes.get(line)!);
      const first = dropped[0]?.at ?? Infinity;
      extra.filter(({ at }) => at < first).forEach(keep);
      if (dropped[0]) reach(dropped[0]);
      for (const line of lacking) {
        if (stepOnly && (this.later.has(line) || isNeighbours(line))) continue;
        const alike = this.mayDiffer(line) ? dropped.filter(({ shape }) => shape === line.shape) : [];
        placed.set(line, result.push(indented(line, (alike.length === 1 ? alike[0]! : line).text)) - 1);
      }
      for (const line of extra.filter(({ at }) => at > first)) (dropped.includes(line) ? reach : keep)(line);
    };

    let previous: CodeLine | undefined;
    for (const line of [...pairs.keys(), undefined]) {
      const between = ({ lines }: LinedCode, from?: CodeLine, to?: CodeLine): CodeLine[] =>
        lines.filter(({ at }) => at > (from?.at ?? -1) && at < (to?.at ?? Infinity));
      const copy = line && pairs.get(line);
      settle(between(theirs, previous, line), between(mine, previous && pairs.get(previous), copy), [
        previous,
        line,
      ]);
      if (line && copy) placed.set(line, (keep(copy), result.length - 1));
      previous = line;
    }
    result.push(...mine.all.slice(copied));

    const all = keeps ? result : theirs.all;
    const placeOf = (line: CodeLine): number => (keeps ? (placed.get(line) ?? all.length) : line.at);
    const has = (lines: readonly CodeLine[], line: CodeLine): boolean =>
      lines.some(({ key }) => key === line.key);
    // A line that the step has too, as when two copies of it become a loop, may be part of the learner's way.
    const leftovers = this.removed.filter(
      ({ line }) => has(replaced, line) && !has([...this.stepLines.keys()], line),
    );
    return {
      code: all.join("\n"),
      stepLines: [...this.stepLines].map(([line, how]) => ({
        ...how,
        at: placeOf(line),
        mine: pairs.get(line),
        isInPlace: this.copyInPlace(line) !== undefined,
      })),
      replaced,
      own,
      withLeftovers: leftovers.map(({ line, next }) =>
        all.toSpliced(next ? placeOf(next) : all.length, 0, indented(line, line.text)).join("\n"),
      ),
    };
  }
}
