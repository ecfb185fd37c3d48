import { diffArrays } from "diff";
import { logicalLines, type LogicalLine } from "../python-source/logical-lines.ts";
import { depthChange, scan, type Piece } from "../python-source/scanner.ts";
import { lineFinder } from "../steps/compare/statement.ts";
import { indentOf } from "../steps/merge/lines.ts";

/** Gives a statement in another form, if it has one. `body` is the text of the block below it. */
type Rewrite = (statement: string, body: () => string) => string | undefined;

/** Two ways of writing one Python statement. */
interface Synonym {
  readonly toTheirs: Rewrite;
  /** Puts a statement into the form that `own` has. */
  toOwn(statement: string, own: string): string | undefined;
}

/** An expression without its strings and what is in its brackets. */
function outermost(expression: string): string {
  let depth = 0;
  const isOuter = (piece: Piece): boolean => (depth += depthChange(piece)) === 0 && piece.kind !== "string";
  return scan(expression)
    .map((piece) => (isOuter(piece) ? piece.text : "0"))
    .join("");
}

/** Whether `value` is the whole right side of `sign`, as it is not in `x - a + b`. */
function isOperand(sign: string, value: string): boolean {
  const signs = sign === "+" ? /[<>=,&|^]/ : sign === "-" ? /[<>=,&|^+-]/ : /[<>=,&|^+\-*/%]/;
  const outer = outermost(value.replace(/^-/, ""));
  return !signs.test(outer) && !/\b(if|and|or|not|in|is)\b/.test(outer);
}

function shortened(statement: string): string | undefined {
  const [, target, sign, value] = /^([^\s=]+) *= *\1 *([-+*/]) *([^*/\s].*)$/.exec(statement) ?? [];
  return value && isOperand(sign!, value) ? `${target} ${sign}= ${value}` : undefined;
}

function lengthened(statement: string): string | undefined {
  const [, target, sign, value] = /^([^\s=]+?) *([-+*/])= *(.+)$/.exec(statement) ?? [];
  return value && isOperand(sign!, value) && !/[*/]$/.test(target!)
    ? `${target} = ${target} ${sign} ${value}`
    : undefined;
}

const COUNTED_LOOP = /^for +(\w+) +in +range *\((.+)\) *:$/;

const asRepeat: Rewrite = (statement, body) => {
  const [, counter, times] = COUNTED_LOOP.exec(statement) ?? [];
  const isPlain = times && !outermost(times).includes(",") && !body().split(/\W+/).includes(counter!);
  return isPlain ? `repeat ${times}:` : undefined;
};

function asCountedLoop(statement: string, own: string): string | undefined {
  const times = /^repeat\b *([^=]+):$/.exec(statement)?.[1];
  return times && `for ${COUNTED_LOOP.exec(own)?.[1]} in range(${times}):`;
}

const SYNONYMS: readonly Synonym[] = [
  { toTheirs: asRepeat, toOwn: asCountedLoop },
  { toTheirs: shortened, toOwn: lengthened },
  { toTheirs: lengthened, toOwn: shortened },
];

/** A line as its indentation, its statement, and any comment after that. */
function partsOf(line: string): [indent: string, statement: string, rest: string] {
  const indent = indentOf(line);
  const comment = line.includes("#") ? scan(line).find(({ kind }) => kind === "comment") : undefined;
  const statement = line.slice(indent.length, comment?.from).trimEnd();
  return [indent, statement, line.slice(indent.length + statement.length)];
}

interface Rephrased {
  readonly own: string;
  readonly theirs: string;
  readonly synonym: Synonym;
}

/** A learner's program in the tutorial's forms, line for line: `repeat 4:` for their `for`, `x += 1` for `x = x + 1`. */
export class OwnPhrasing {
  readonly code: string;
  /** By line, counted from 1. */
  readonly changed = new Map<number, Rephrased>();

  constructor(code: string, synonyms: readonly Synonym[]) {
    const lines = code.split("\n");
    const statements = synonyms.length > 0 ? logicalLines(code) : [];
    const lineAt = lineFinder(code);
    statements.forEach(({ from, to, indent, text }, index) => {
      if (text.includes("\n")) return;
      const body = (): string => {
        const isAfter = (line: LogicalLine, at: number): boolean =>
          at > index && line.indent.length <= indent.length && !line.text.startsWith("#");
        return code.slice(to, statements.find(isAfter)?.from);
      };
      const [, own, rest] = partsOf(text);
      for (const synonym of synonyms) {
        const theirs = synonym.toTheirs(own, body);
        if (theirs === undefined) continue;
        lines[lineAt(from) - 1] = indent + theirs + rest;
        return void this.changed.set(lineAt(from), { own, theirs, synonym });
      }
    });
    this.code = lines.join("\n");
  }

  /**
   * Puts the learner's forms back into a program that was made from `code`, also where a step has changed them.
   * The lines of `code` in `givenUp` keep the tutorial's.
   */
  restore(result: string, givenUp: readonly number[] = []): string {
    if (this.changed.size === 0) return result;
    const lines = result.split("\n").map(partsOf);
    const before = this.code.split("\n").map((line) => partsOf(line)[1]);
    const [lost, added]: [Rephrased[], typeof lines] = [[], []];
    let [old, now] = [0, 0];
    for (const part of diffArrays(
      before,
      lines.map(([, statement]) => statement),
    ))
      for (let count = 0; count < part.count; count++) {
        const rephrased = part.added || givenUp.includes(++old) ? undefined : this.changed.get(old);
        const line = part.removed ? undefined : lines[now++]!;
        if (part.added) added.push(line!);
        else if (rephrased && line) line[1] = rephrased.own;
        else if (rephrased) lost.push(rephrased);
      }
    const wordsIn = (code: string): Set<string> => new Set(code.match(/\w+/g));
    const [oldWords, words] = [wordsIn(this.code), wordsIn(result)];
    for (const { own, theirs, synonym } of lost) {
      const line =
        added.find(([, statement]) => statement === theirs) ??
        added.find(([, statement]) => synonym.toOwn(statement, own));
      if (line) line[1] = synonym.toOwn(added.splice(added.indexOf(line), 1)[0]![1], own)!;
    }
    // A loop's counter must not hide a variable that the step has brought.
    for (const line of lines) {
      const counter = COUNTED_LOOP.exec(line[1])?.[1] ?? "";
      const isOwn = [...this.changed.values()].some(({ own }) => COUNTED_LOOP.exec(own)?.[1] === counter);
      if (isOwn && words.has(counter) && !oldWords.has(counter))
        line[1] = line[1].replace(/(?<=^for +)\w+/, "_");
    }
    return lines.map((parts) => parts.join("")).join("\n");
  }
}

/** Rephrases learners' programs for one tutorial. A form counts as the tutorial's if it never uses the other. */
export function phrasingFor(versions: readonly string[]): (code: string) => OwnPhrasing {
  const statements = [...new Set(versions.flatMap((code) => code.split("\n")))].map(
    (line) => partsOf(line)[1],
  );
  const synonyms = SYNONYMS.filter(
    ({ toTheirs, toOwn }) =>
      statements.some((each) => toOwn(each, "")) && !statements.some((each) => toTheirs(each, () => "")),
  );
  return (code) => new OwnPhrasing(code, synonyms);
}
