import type { JrCommit } from "../../contracts/per-method.ts";
import { alignStatements, similarity, sameBlockBonus } from "./similarity.ts";
import type { Grammar } from "./grammar.ts";
import { inHistoryOrder, type CodeChange } from "./history-order.ts";
import { outlineOf, type Scope } from "./outline.ts";
import { pairScopes, ProgramPart } from "./program-part.ts";
import type { Statement } from "./statement.ts";

export interface Step extends CodeChange {
  readonly slug: string;
  readonly jrCommit?: JrCommit;
  /** Present if the step is an exercise. */
  readonly check?: string;
}

export interface TutorialCode {
  readonly programKind: "flat" | "per-method";
  readonly initialCode: string;
  readonly finalCode: string;
  /** The steps of the main line, in any order, perhaps with repeats. */
  readonly steps: readonly Step[];
}

export interface Version {
  readonly code: string;
  readonly scopes: ReadonlyMap<ProgramPart, Scope>;
}

/** One statement of the tutorial's program, followed from version to version as it is reworded and moved. */
export interface TrackedStatement {
  readonly id: number;
  readonly keys: Set<string>;
  /** Each text that it has had, with the block that it was in. */
  readonly states: Set<string>;
}

/** One thing that a change asks for: to add a statement, to alter or move it, or to remove it. */
export interface Requirement {
  readonly part: ProgramPart;
  readonly tracked: TrackedStatement;
  readonly old?: Statement;
  readonly wanted?: Statement;
  /** It takes the program back to how it once was, so a learner can meet it by having done nothing. */
  readonly undoes: boolean;
}

export interface Change {
  /** Absent if the change comes from commits between two steps, which the text never shows. */
  readonly step?: Step;
  /** The index of its step in the order of the text. */
  readonly shownAt?: number;
  readonly before: Version;
  readonly after: Version;
  readonly requirements: readonly Requirement[];
}

/** A tutorial's program, version by version, with each scope and statement traced through them all. */
export class Timeline {
  readonly root = new ProgramPart("program");
  readonly changes: Change[] = [];
  readonly perMethod: boolean;
  private readonly trackedStatements = new Map<Statement, TrackedStatement>();
  private readonly removed = new Map<ProgramPart, Set<string>>();

  constructor(
    { programKind, initialCode, finalCode, steps }: TutorialCode,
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

  trackedFor(statement: Statement | undefined): TrackedStatement | undefined {
    return statement && this.trackedStatements.get(statement);
  }

  private trace(before: Version, code: string): Change {
    const scopes = new Map<ProgramPart, Scope>();
    const place = (part: ProgramPart, scope: Scope): void => {
      scopes.set(part, scope);
      const pairs = pairScopes(scope.scopes, part.parts, (each, inner, words) =>
        each.names.has(inner.name) || before.scopes.has(each) ? each.matchScore(inner, words, true) : 0,
      );
      for (const inner of scope.scopes) {
        const known = pairs.get(inner) ?? new ProgramPart(inner.kind);
        if (!pairs.has(inner)) part.parts.push(known);
        place(known, inner);
      }
      part.record(scope);
    };
    place(this.root, this.outline(code));
    const parts = [...new Set([...scopes.keys(), ...before.scopes.keys()])];
    const requirements = parts.flatMap((part) =>
      this.requirementsOn(part, before.scopes.get(part), scopes.get(part)),
    );
    return { before, after: { code, scopes }, requirements };
  }

  private requirementsOn(
    part: ProgramPart,
    before: Scope | undefined,
    after: Scope | undefined,
  ): Requirement[] {
    const [olds, news] = [before?.statements ?? [], after?.statements ?? []];
    const isSame = olds.length === news.length && news.every(({ key }, index) => key === olds[index]?.key);
    const pairs = isSame
      ? new Map(news.map((statement, index) => [statement, olds[index]]))
      : alignStatements(news, olds, (now, old) => {
          if (now === after?.heading || old === before?.heading)
            return now === after?.heading && old === before?.heading ? 100 : 0;
          return now.key === old.key ? 1 + sameBlockBonus(now, old) : 0.8 * similarity(now, old);
        });
    const stateOf = ({ key, parent }: Statement): string => `${this.trackedFor(parent)?.id} ${key}`;
    const removed = this.removed.get(part) ?? new Set();
    this.removed.set(part, removed);
    const requirements: Requirement[] = [];
    for (const wanted of news) {
      const old = pairs.get(wanted);
      const tracked = this.trackedFor(old) ?? {
        id: this.trackedStatements.size,
        keys: new Set(),
        states: new Set(),
      };
      const state = stateOf(wanted);
      if (!old || stateOf(old) !== state)
        requirements.push({
          part,
          tracked,
          old,
          wanted,
          undoes: old ? tracked.states.has(state) : removed.has(wanted.key),
        });
      tracked.keys.add(wanted.key);
      tracked.states.add(state);
      this.trackedStatements.set(wanted, tracked);
    }
    const kept = new Set(pairs.values());
    for (const old of olds.filter((statement) => !kept.has(statement)))
      requirements.push({ part, tracked: this.trackedFor(old)!, old, undoes: true });
    for (const { old, wanted } of requirements) if (old && old.key !== wanted?.key) removed.add(old.key);
    return requirements;
  }
}
