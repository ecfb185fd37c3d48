import { found, replace, type Edit, type Finding, type Span } from "../../python-source/parser/finding.ts";
import type { Cursor } from "../../python-source/parser/cursor.ts";
import { endAt, type Token } from "../../python-source/parser/token.ts";
import { CLOSER_OF, CLOSERS } from "../../python-source/keywords.ts";

export interface Source {
  readonly code: string;
  readonly tokens: readonly Token[];
  readonly allowsRepeat: boolean;
}

export interface Surroundings {
  readonly source: Source;
  /** Whether the next line is indented further. */
  readonly hasBlock: boolean;
}

/** What a repair rule knows about a statement that does not parse. */
export interface RepairContext extends Surroundings {
  readonly cursor: Cursor;
  readonly tokens: readonly Token[];
  /** The first and last tokens of the statement. */
  readonly first: Token;
  readonly last: Token;
  /** The token that cannot stand where it does, with its neighbours. */
  readonly token: Token;
  readonly before: Token;
  readonly after: Token;
  /** The innermost bracket that is open there. */
  readonly bracket: Token | undefined;
}

/** A guess at what the learner meant. */
export interface Repair {
  readonly finding: Finding;
  /** The edits to try on the parser, if they differ from the finding's fix or it has none. */
  readonly trial?: readonly Edit[];
  /** Nothing else can be meant, so it counts even if the statement still does not parse. */
  readonly evident?: boolean;
}

export type Rule = (context: RepairContext) => Iterable<Repair>;

/** The brackets that `tokens` leave open, outermost first. */
export function openBrackets(tokens: readonly Token[]): Token[] {
  const open: Token[] = [];
  for (const token of tokens) {
    if (CLOSER_OF.has(token.text)) open.push(token);
    else if (CLOSERS.has(token.text)) open.pop();
  }
  return open;
}

export function contextOf(cursor: Cursor, surroundings: Surroundings): RepairContext {
  const { tokens, token, at, statementStart } = cursor;
  return {
    ...surroundings,
    cursor,
    tokens,
    token,
    first: tokens[statementStart] ?? token,
    last: tokens.at(-1) ?? token,
    before: tokens[at - 1] ?? endAt(token.from),
    after: cursor.peek(1),
    bracket: openBrackets(tokens.slice(0, at)).at(-1),
  };
}

/** A repair that is offered to the learner only if it is `certain`. */
export function guess(finding: Finding, certain: boolean): Repair {
  return certain ? { finding } : { finding: { ...finding, fix: undefined }, trial: finding.fix };
}

export function evident(finding: Finding, trial?: readonly Edit[]): Repair {
  return { finding, trial, evident: true };
}

/** Like `swap`, for a stretch of several tokens. */
export function rewrite(
  { source }: RepairContext,
  code: Finding["code"],
  span: Span,
  wanted: string,
): Finding {
  return found(code, span, { found: source.code.slice(span.from, span.to), wanted }, [replace(span, wanted)]);
}
