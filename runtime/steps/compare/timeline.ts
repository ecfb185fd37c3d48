import type { JrCommit } from "../../contracts/per-method.ts";
import { alignStatements, kinship, likePlace } from "./similarity.ts";
import type { Grammar } from "./grammar.ts";
import { inHistoryOrder, type CodeChange } from "./history-order.ts";
import { outlineOf, type Scope } from "./outline.ts";
import { pairScopes, Part } from "./program-part.ts";
import type { Statement } from "./statement.ts";

export interface Step extends CodeChange {
  readonly slug: string;
  readonly jrCommit?: JrCommit;
  /** Present if the step is an exercise. */
  readonly check?: string;
}

export interface Lessons {
  readonly programKind: "flat" | "per-method";
  readonly initialCode: string;
  readonly finalCode: string;
  /** Those of the main line, in any order, perhaps with repeats. */
  readonly steps: readonly Step[];
}

export interface Version {
  readonly code: string;
  readonly scopes: ReadonlyMap<Part, Scope>;
}

/** One statement of the tutorial's program, through its rewordings and moves. */
export interface Thread {
  readonly id: number;
  readonly keys: Set<string>;
  /** Each wording that it has had, with the block that it was in. */
  readonly states: Set<string>;
}

/** One thing that a change asks for: to add a statement, to alter or move it, or to remove it. */
export interface Demand {
  readonly part: Part;
  readonly thread: Thread;
  readonly old?: Statement;
  readonly wanted?: Statement;
  /** It takes the program back to how it once was, so a learner can meet it by having done nothing. */
  readonly undoes: boolean;
}

export interface Change {
  /** Absent for what commits between two steps change, which the text never shows. */
  readonly step?: Step;
  /** Its place among the steps of the text. */
  readonly shownAt?: number;
  readonly before: Version;
  readonly after: Version;
  readonly demands: readonly Demand[];
}

/** A tutorial's program, version by version, with each scope and statement traced through them all. */
export class Timeline {
  readonly root = new Part("program");
  readonly changes: Change[] = [];
  readonly perMethod: boolean;
  private readonly threads = new Map<Statement, Thread>();
  private readonly removed = new Map<Part, Set<string>>();

  constructor(
    { programKind, initialCode, finalCode, steps }: Lessons,
    readonly grammar: Grammar,
  ) {
    this.perMethod = programKind === "per-method";
    let last = this.trace({ code: "", scopes: new Map() }, initialCode).after;
    const advance = (code: string, step?: Step): void => {
      if (!step && code === last.code) return;
      const change = this.trace(last, code);
      this.changes.push({ ...change, step, shownAt: step && steps.indexOf(step) });
      last = change.after;
    };
    const distinct = steps.filter(
      (step, index) => steps.findIndex(({ slug }) => slug === step.slug) === index,
    );
    for (const step of inHistoryOrder(initialCode, distinct)) {
      advance(step.before);
      advance(step.after, step);
    }
    advance(finalCode);
  }

  outline(code: string): Scope {
    return outlineOf(this.grammar.read(code), this.perMethod);
  }

  threadOf(statement: Statement | undefined): Thread | undefined {
    return statement && this.threads.get(statement);
  }

  private trace(before: Version, code: string): Change {
    const scopes = new Map<Part, Scope>();
    const place = (part: Part, scope: Scope): void => {
      scopes.set(part, scope);
      const pairs = pairScopes(scope.scopes, part.parts, (each, inner, words) =>
        each.names.has(inner.name) || before.scopes.has(each) ? each.claim(inner, words, true) : 0,
      );
      for (const inner of scope.scopes) {
        const known = pairs.get(inner) ?? new Part(inner.kind);
        if (!pairs.has(inner)) part.parts.push(known);
        place(known, inner);
      }
      part.record(scope);
    };
    place(this.root, this.outline(code));
    const parts = [...new Set([...scopes.keys(), ...before.scopes.keys()])];
    const demands = parts.flatMap((part) => this.demandsOn(part, before.scopes.get(part), scopes.get(part)));
    return { before, after: { code, scopes }, demands };
  }

  private demandsOn(part: Part, before: Scope | undefined, after: Scope | undefined): Demand[] {
    const [olds, news] = [before?.statements ?? [], after?.statements ?? []];
    const isSame = olds.length === news.length && news.every(({ key }, index) => key === olds[index]?.key);
    const pairs = isSame
      ? new Map(news.map((statement, index) => [statement, olds[index]]))
      : alignStatements(news, olds, (now, old) => {
          if (now === after?.heading || old === before?.heading)
            return now === after?.heading && old === before?.heading ? 100 : 0;
          return now.key === old.key ? 1 + likePlace(now, old) : 0.8 * kinship(now, old);
        });
    const stateOf = ({ key, parent }: Statement): string => `${this.threadOf(parent)?.id} ${key}`;
    const removed = this.removed.get(part) ?? new Set();
    this.removed.set(part, removed);
    const demands: Demand[] = [];
    for (const wanted of news) {
      const old = pairs.get(wanted);
      const thread = this.threadOf(old) ?? { id: this.threads.size, keys: new Set(), states: new Set() };
      const state = stateOf(wanted);
      if (!old || stateOf(old) !== state)
        demands.push({
          part,
          thread,
          old,
          wanted,
          undoes: old ? thread.states.has(state) : removed.has(wanted.key),
        });
      thread.keys.add(wanted.key);
      thread.states.add(state);
      this.threads.set(wanted, thread);
    }
    const kept = new Set(pairs.values());
    for (const old of olds.filter((statement) => !kept.has(statement)))
      demands.push({ part, thread: this.threadOf(old)!, old, undoes: true });
    for (const { old, wanted } of demands) if (old && old.key !== wanted?.key) removed.add(old.key);
    return demands;
  }
}
