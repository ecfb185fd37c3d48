import type { Finding, Span } from "./finding.ts";
import { endAt, type Token } from "./token.ts";

/** As much of an expression's shape as the checks need. */
export interface Expression extends Span {
  readonly kind:
    "name" | "attribute" | "item" | "call" | "literal" | "sequence" | "starred" | "comparison" | "other";
  /** A name, the name after the dot of an attribute, or a comparison's first operator. */
  readonly token?: Token;
  readonly items?: readonly Expression[];
}

/** A statement without a block. */
export interface Simple {
  readonly first: Token;
  /** Set when the statement is nothing but an expression. */
  readonly alone?: Expression;
}

export interface Import extends Span {
  readonly module: string;
  /** `from module import *` */
  readonly everything: boolean;
}

/** Valid Python that not every engine has. */
export interface Feature extends Span {
  readonly example: string;
}

/** Thrown where the grammar can go no further. It is not an `Error`, because capturing a stack is slow. */
export const STUCK = Symbol("stuck");

const DEEPEST = 200;

/** A place in one statement's tokens, and what the parser has found so far. */
export class Cursor {
  at = 0;
  token: Token;
  /** Where the innermost statement began: after a `;` or a block's `:`, that is not 0. */
  statementStart = 0;
  /** What would have been right where the grammar stopped. */
  expected = "";
  stuck = false;
  inPattern = false;
  private depth = 0;
  private readonly end: Token;

  /** The keyword of a statement that has a block, or `@` for a decorator. */
  head: string | undefined;
  defined: Token | undefined;
  parameters: Token[] = [];
  /** Whether one of the parameters is `*args`. */
  gathers = false;
  yields = false;
  readonly simples: Simple[] = [];
  readonly findings: Finding[] = [];
  readonly features: Feature[] = [];
  readonly imports: Import[] = [];
  /** `names` are those used as variables; `bound` are those given a value. */
  readonly names: Token[] = [];
  readonly bound: Token[] = [];

  constructor(readonly tokens: readonly Token[]) {
    this.end = endAt(tokens.at(-1)?.to ?? 0);
    this.token = tokens[0] ?? this.end;
  }

  peek(ahead: number): Token {
    return this.tokens[this.at + ahead] ?? this.end;
  }

  next(): Token {
    const { token } = this;
    this.token = this.tokens[++this.at] ?? this.end;
    return token;
  }

  is(text: string): boolean {
    return this.token.text === text;
  }

  take(text: string): boolean {
    if (this.token.text !== text) return false;
    this.next();
    return true;
  }

  expect(text: string): void {
    if (!this.take(text)) this.stop(text);
  }

  name(): Token {
    return this.token.kind === "name" ? this.next() : this.stop("name");
  }

  bindName(): Token {
    const name = this.name();
    this.bound.push(name);
    return name;
  }

  stop(expected: string): never {
    this.expected = expected;
    this.stuck = true;
    throw STUCK;
  }

  feature(example: string, { from, to }: Span = this.token): void {
    this.features.push({ example, from, to });
  }

  /** An expression from `first` to the token just taken. */
  since(first: Span, kind: Expression["kind"], token?: Token, items?: readonly Expression[]): Expression {
    return { kind, from: first.from, to: this.peek(-1).to, token, items };
  }

  /** Python has a limit of its own on nesting, and the call stack here has one too. */
  deeper(read: (cursor: Cursor) => Expression): Expression {
    if (++this.depth > DEEPEST) this.stop("less nesting");
    const expression = read(this);
    this.depth--;
    return expression;
  }
}
