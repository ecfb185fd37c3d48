import { found, insertAt, replace, spanning, type Finding } from "../../python-source/parser/finding.ts";
import type { Line } from "./lines.ts";
import { lineEnd, lineStart } from "../../python-source/parser/token.ts";

/** A line in its place among the blocks. */
export interface Statement extends Line {
  readonly parent: Statement | undefined;
  /** The statement above it in the same block. */
  readonly previous: Statement | undefined;
  next?: Statement;
  /** The statements of its block, if it is a heading. */
  readonly body: Statement[];
  /** Its indentation, or that of a block around it, is wrong, so it may belong somewhere else. */
  readonly misindented: boolean;
}

/** Python's own limit. */
const DEEPEST = 100;

interface Block {
  readonly owner: Statement | undefined;
  readonly indent: string;
  /** A wrong indentation that has been reported, and that the next lines may share. */
  tolerated?: string;
  last?: Statement;
}

function widthOf(indent: string, tab: number): number {
  if (!indent.includes("\t")) return indent.length;
  return [...indent].reduce((width, char) => (char === "\t" ? width + tab - (width % tab) : width + 1), 0);
}

/** Above zero if `indent` is deeper. Like Python, refuses to say when that depends on the width of a tab. */
function compare(indent: string, other: string): number | undefined {
  const wide = Math.sign(widthOf(indent, 8) - widthOf(other, 8));
  return wide === Math.sign(indent.length - other.length) ? wide : undefined;
}

function needsBlock({ reading }: Line): boolean {
  return !reading.stuck && reading.head !== undefined && reading.head !== "@" && reading.simples.length === 0;
}

function distance(indent: string, block: Block): number {
  return Math.abs(widthOf(indent, 4) - widthOf(block.indent, 4));
}

class Outline {
  readonly statements: Statement[] = [];
  private readonly root: Block = { owner: undefined, indent: "" };
  private readonly open: Block[] = [this.root];

  constructor(
    private readonly code: string,
    private readonly findings: Finding[],
  ) {}

  private get innermost(): Block {
    return this.open.at(-1) ?? this.root;
  }

  add(line: Line, following: Line | undefined): void {
    const block = this.opened(line, following) ?? this.continued(line, following);
    this.open.length = this.open.lastIndexOf(block) + 1;
    block.tolerated = line.indent === block.indent ? undefined : line.indent;
    const { owner: parent, last: previous } = block;
    const misindented = block.tolerated !== undefined || (parent?.misindented ?? false);
    // Spreading `line` here would double the time that linting takes.
    const { first, last, indent, reading, sound } = line;
    const statement: Statement = {
      first,
      last,
      indent,
      reading,
      sound,
      parent,
      previous,
      next: undefined,
      misindented,
      body: [],
    };
    parent?.body.push(statement);
    if (previous) previous.next = statement;
    block.last = statement;
    this.statements.push(statement);
  }

  finish(): void {
    const last = this.statements.at(-1);
    if (last && needsBlock(last)) this.reportEmpty(last);
  }

  private report(code: Finding["code"], line: Line, wanted: string | undefined): void {
    const margin = { from: lineStart(this.code, line.first.from), to: line.first.from };
    const fix = wanted === undefined ? undefined : [replace(margin, wanted)];
    const keyword = this.statements.at(-1)?.reading.head ?? "";
    this.findings.push(
      found(code, line.indent ? spanning(margin, line.first) : line.first, { keyword }, fix),
    );
  }

  private step(indent: string): string {
    return indent + (indent.includes("\t") ? "\t" : "    ");
  }

  private reportEmpty(heading: Line): void {
    const { first, last, indent, reading } = heading;
    const fix = [insertAt(lineEnd(this.code, last.to), `\n${this.step(indent)}pass`)];
    const keyword = reading.head ?? "";
    this.findings.push(
      found("empty-block", spanning(first, last), { keyword }, keyword === "match" ? undefined : fix),
    );
  }

  private push(owner: Statement, indent: string): Block {
    if (this.open.length < DEEPEST) this.open.push({ owner, indent });
    return this.innermost;
  }

  /** The new block that `line` is the first of, if the line above is a heading. */
  private opened(line: Line, following: Line | undefined): Block | undefined {
    const above = this.statements.at(-1);
    if (!above) return undefined;
    const outer = this.innermost.indent.length < above.indent.length ? this.innermost.indent : above.indent;
    const deeper = compare(line.indent, outer);
    if (above.reading.stuck)
      return deeper === 1 && line.indent !== above.indent ? this.push(above, line.indent) : undefined;
    if (
      above.reading.head === "@" &&
      line.reading.head === "def" &&
      line.indent.length < above.indent.length &&
      !above.misindented
    ) {
      this.report(
        "decorator-without-def",
        line,
        compare(following?.indent ?? "", above.indent) === 1 ? above.indent : undefined,
      );
      return this.innermost;
    }
    if (!needsBlock(above)) return undefined;
    if (deeper === 1) return this.push(above, line.indent);
    const wanted = this.step(above.indent);
    if (deeper === undefined) {
      this.report("mixed-indentation", line, wanted);
      return this.push(above, wanted);
    }
    const after = following ? compare(following.indent, line.indent) : -1;
    // The next line is indented although this one is no heading, so both belong to the block.
    const rejoins = following && !needsBlock(line) && compare(following.indent, above.indent) === 1;
    const startsAnew = /^(else|elif|except|finally|class|case)$/.test(line.reading.head ?? "");
    const isSibling = above.reading.head === "def" && /^(def|@)$/.test(line.reading.head ?? "");
    const spaced = /\n\s*\n/.test(this.code.slice(above.last.to, line.first.from));
    if (
      !rejoins &&
      (startsAnew || isSibling || spaced || (deeper < 0 && /^(def|@)$/.test(line.reading.head ?? "")))
    ) {
      if (!above.misindented) this.reportEmpty(above);
      return undefined;
    }
    const alone =
      deeper === 0 && !needsBlock(line) && (after === -1 || /^el/.test(following?.reading.head ?? ""));
    this.report("missing-indentation", line, rejoins ? following.indent : alone ? wanted : undefined);
    return this.push(above, rejoins ? following.indent : wanted);
  }

  /** The open block that `line` goes on with. */
  private continued(line: Line, following: Line | undefined): Block {
    const { indent } = line;
    const exact =
      this.open.findLast((block) => block.tolerated === indent && !this.endsGuess(block, line)) ??
      this.open.findLast((block) => block.indent === indent || compare(indent, block.indent) === 0);
    if (exact) return exact;
    const closest = this.open.reduce((best, block) =>
      distance(indent, block) <= distance(indent, best) ? block : best,
    );
    const alone = !needsBlock(line) && following?.indent !== indent;
    if (closest.indent !== "" && indent.includes("\t") !== closest.indent.includes("\t")) {
      this.report("mixed-indentation", line, distance(indent, closest) === 0 ? closest.indent : undefined);
    } else if (compare(indent, this.innermost.indent) === 1) {
      const above = this.statements.at(-1);
      // It may be the line above that has slipped out of its block.
      const certain =
        alone && !above?.previous?.body.length && (following?.indent.length ?? 0) <= closest.indent.length;
      if (!above?.misindented)
        this.report("unexpected-indentation", line, certain ? closest.indent : undefined);
    } else {
      const certain = alone && distance(indent, closest) === 1;
      this.report("uneven-indentation", line, certain ? closest.indent : undefined);
    }
    return closest;
  }

  /** A block whose indentation was only guessed does not go on through an `else` or the next `def`. */
  private endsGuess(block: Block, line: Line): boolean {
    return (
      block.tolerated === block.owner?.indent &&
      /^(else|elif|except|finally|def|class|@)$/.test(line.reading.head ?? "")
    );
  }
}

/** Every statement in the order of the file, reporting wrong indentation. */
export function readBlocks(lines: readonly Line[], code: string, findings: Finding[]): Statement[] {
  const outline = new Outline(code, findings);
  lines.forEach((line, index) => outline.add(line, lines[index + 1]));
  outline.finish();
  return outline.statements;
}

/** The blocks around a statement, innermost first. */
export function* around(statement: Statement): Generator<Statement> {
  for (let block = statement.parent; block; block = block.parent) yield block;
}
