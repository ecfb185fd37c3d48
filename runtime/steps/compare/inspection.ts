import { isBlank } from "../merge/lines.ts";
import { alignStatements, attemptScore, isHalfTyped, similarity, sameBlockBonus } from "./similarity.ts";
import { firstDifference } from "./difference.ts";
import type { Scope } from "./outline.ts";
import { locate, type ProgramPart } from "./program-part.ts";
import type { Statement } from "./statement.ts";
import type { Change, Requirement, Timeline } from "./timeline.ts";

/** How the learner's code falls short of one requirement. */
export interface Fault {
  /**
   * - `missing`: a statement is not there, and belongs after `line`;
   * - `unchanged`: it is as an earlier step left it;
   * - `unfinished`, `different`: the learner has had a try at it;
   * - `indented`, `misplaced`: it is right, but in the wrong block or out of order;
   * - `leftover`: it should have gone.
   */
  readonly kind: "missing" | "unchanged" | "unfinished" | "different" | "indented" | "misplaced" | "leftover";
  readonly line: number;
  readonly requirement: Requirement;
  readonly mine?: Statement;
  /** Their statement uses a name that nothing defines. */
  readonly isSlip?: boolean;
}

/** One of the learner's scopes beside one version of it in the tutorial. */
interface Pairing {
  readonly theirs: readonly Statement[];
  readonly pairs: ReadonlyMap<Statement, Statement>;
  readonly spare: readonly Statement[];
}

/** The score for a statement that a step keeps. It is high so that old lines are paired first, and new ones fit between. */
const KEPT = 100;

const isImport = ({ words }: Statement): boolean => words[0] === "import" || words[0] === "from";

const kindOfTry = (wanted: Statement, mine: Statement): Fault["kind"] =>
  isHalfTyped(wanted, mine) ? "unfinished" : "different";

/** Pairs the learner's statements with the tutorial's, and finds where they fall short. */
export class Inspection {
  readonly scopes: ReadonlyMap<ProgramPart, Scope>;

  private readonly pairings = new Map<Change, Map<ProgramPart, Pairing>>();
  private unknown: Statement[] | undefined;

  constructor(
    private readonly timeline: Timeline,
    readonly code: string,
    private readonly slips: ReadonlySet<number> = new Set(),
  ) {
    this.scopes = locate(timeline.root, timeline.outline(code));
  }

  private pair(change: Change, part: ProgramPart): Pairing {
    const [wanted, scope] = [change.after.scopes.get(part), this.scopes.get(part)];
    const [theirs, mine] = [wanted?.statements ?? [], scope?.statements ?? []];
    const requirements = new Map(change.requirements.map((requirement) => [requirement.wanted, requirement]));
    const score = (a: Statement, b: Statement): number => {
      if (a === wanted?.heading || b === scope?.heading)
        return a === wanted?.heading && b === scope?.heading ? KEPT ** 2 : 0;
      const requirement = requirements.get(a);
      const isNew = requirement && !requirement.old;
      if (a.key === b.key)
        return (requirement && requirement.old?.key !== a.key ? 1 : KEPT) + sameBlockBonus(a, b);
      if (this.timeline.trackedFor(a)?.keys.has(b.key))
        return (requirement ? 0.9 : KEPT / 2) + sameBlockBonus(a, b);
      if (part.keys.has(b.key) && !(isNew && this.isOnlyAlike(part, a, b))) return 0;
      const fits = isNew && firstDifference(undefined, a.syntax, b.syntax) === undefined;
      const alike = fits ? 1 : Math.max(attemptScore(a, b), isNew ? 0 : similarity(requirement?.old ?? a, b));
      return alike && alike * (isNew ? 0.5 : 0.8) + sameBlockBonus(a, b);
    };
    const pairs = alignStatements(theirs, mine, score);
    const taken = new Set(pairs.values());
    // The order of imports, of decorators and of a class's attributes hardly ever matters.
    for (const a of theirs.filter((each) => !pairs.has(each))) {
      if (part.kind !== "class" && !isImport(a) && a.role !== "decorator") continue;
      const b = mine.find((each) => !taken.has(each) && score(a, each) >= 0.3);
      if (b) taken.add(pairs.set(a, b).get(a)!);
    }
    return { theirs, pairs, spare: mine.filter((each) => !taken.has(each)) };
  }

  /** Whether `mine` is a try at `wanted`, and by chance what the tutorial has in another block, as a wrong sign can be. */
  private isOnlyAlike(part: ProgramPart, wanted: Statement, mine: Statement): boolean {
    if (!wanted.parent || wanted.shape !== mine.shape || wanted.parent.key !== mine.parent?.key) return false;
    const isSame = ({ key, parent }: Statement): boolean =>
      key === mine.key && parent?.key === mine.parent?.key;
    return !this.timeline.changes.some(({ before, after }) =>
      [before, after].some(({ scopes }) => scopes.get(part)?.statements.some(isSame)),
    );
  }

  private pairing(change: Change, part: ProgramPart): Pairing {
    const byPart = this.pairings.get(change) ?? new Map<ProgramPart, Pairing>();
    const pairing = byPart.get(part) ?? this.pair(change, part);
    this.pairings.set(change, byPart.set(part, pairing));
    return pairing;
  }

  /** Whether `mine` is in the block that `wanted` is in. The learner may have put that block's lines in one more. */
  private isInPlace(wanted: Statement, mine: Statement, { theirs, pairs }: Pairing): boolean {
    if (mine.misindented) return false;
    if (!wanted.parent || !theirs.includes(wanted.parent)) return !mine.parent === !wanted.parent;
    const heading = pairs.get(wanted.parent);
    if (heading && heading === mine.parent) return true;
    if (!mine.parent || [...pairs.values()].includes(mine.parent)) return false;
    const siblings = theirs.filter((each) => each !== wanted && each.parent === wanted.parent);
    return !heading || siblings.some((each) => pairs.get(each)?.parent === mine.parent);
  }

  /** A top-level statement cannot use a class or function that comes after it. */
  private isTooEarly(change: Change, wanted: Statement, mine: Statement): boolean {
    if (wanted.parent || wanted.role) return false;
    return this.timeline.root.parts.some((part) => {
      const [theirs, own] = [change.after.scopes.get(part), this.scopes.get(part)];
      return (
        theirs && own && wanted.words.includes(own.name) && theirs.line < wanted.line && own.line > mine.line
      );
    });
  }

  /** The line after which a scope that the learner lacks belongs. */
  private placeFor(change: Change, part: ProgramPart, around: ProgramPart = this.timeline.root): number {
    const holds = (outer: ProgramPart): boolean => outer === part || outer.parts.some(holds);
    const inner = around.parts.find(holds) ?? part;
    if (this.scopes.has(inner)) return this.placeFor(change, part, inner);
    const line = change.after.scopes.get(inner)?.line ?? 0;
    return this.endOfWhatPrecedes(change, around, line);
  }

  private endOfWhatPrecedes(change: Change, part: ProgramPart, line: number): number {
    const { theirs, pairs } = this.pairing(change, part);
    const endOf = (statement: Statement): number => {
      const mine = pairs.get(statement);
      const holdsLine = theirs.some((each) => each.line >= line && each.parent === statement);
      return (holdsLine && statement.words.at(-1) === "}" ? mine?.line : mine?.lastLine) ?? 0;
    };
    const scopes = part.parts.filter((each) => (change.after.scopes.get(each)?.line ?? line) < line);
    return Math.max(
      (this.scopes.get(part)?.line ?? 1) - 1,
      ...theirs.filter((each) => each.line < line).map(endOf),
      ...scopes.map((each) => this.scopes.get(each)?.lastLine ?? 0),
    );
  }

  /** The learner's statements that the tutorial never has in the same scope, and the headings of their own scopes. */
  private get unknownStatements(): Statement[] {
    return (this.unknown ??= this.findUnknown());
  }

  private findUnknown(): Statement[] {
    const known = new Set(this.scopes.values());
    return [...this.scopes].flatMap(([part, { statements, scopes }]) => [
      ...statements.filter(({ key }) => !part.keys.has(key)),
      ...scopes.flatMap((scope) => (known.has(scope) ? [] : (scope.heading ?? []))),
    ]);
  }

  /** Finds a try at a statement outside its scope, where it is wrongly indented or the scope has no heading yet. */
  private tryElsewhere(part: ProgramPart, wanted: Statement): Statement | undefined {
    const scope = this.scopes.get(part);
    if (!scope) {
      const isTypo = (each: Statement): boolean => each.broken === true && attemptScore(wanted, each) >= 0.75;
      const isTry = (each: Statement): boolean =>
        each.key === wanted.key
          ? wanted.name !== undefined
          : !each.name && (isHalfTyped(wanted, each) || isTypo(each));
      return wanted.role && !this.timeline.perMethod ? this.unknownStatements.find(isTry) : undefined;
    }
    const follows = ({ line }: Statement): boolean =>
      line > scope.lastLine &&
      this.code
        .split("\n")
        .slice(scope.lastLine, line - 1)
        .every(isBlank);
    return this.unknownStatements.find(
      (each) => each.key === wanted.key && (each.misindented || follows(each)),
    );
  }

  /** Tests a requirement against the form that its statement has after `change`, which may be a later one than its own. */
  faultIn(requirement: Requirement, change: Change): Fault | undefined {
    const { part, tracked, old } = requirement;
    const pairing = this.pairing(change, part);
    const at = (kind: Fault["kind"], mine: Statement, row = 0): Fault => ({
      kind,
      requirement,
      mine,
      line: mine.line + row,
      ...(this.slips.has(mine.line + row) && { isSlip: true }),
    });
    const leftover = pairing.spare.find(({ key }) => key === old?.key && key !== requirement.wanted?.key);
    const wanted = pairing.theirs.find((each) => this.timeline.trackedFor(each) === tracked);
    if (!wanted) return leftover && at("leftover", leftover);
    const mine = pairing.pairs.get(wanted);
    if (!mine) {
      const moved = pairing.spare.find(({ key }) => key === wanted.key);
      const wasThere = change.before.scopes.get(part)?.statements.some(({ key }) => key === wanted.key);
      if (moved) return at(wasThere ? "unchanged" : "misplaced", moved);
      const elsewhere = this.tryElsewhere(part, wanted);
      if (elsewhere)
        return at(elsewhere.key === wanted.key ? "indented" : kindOfTry(wanted, elsewhere), elsewhere);
      // A step that only moves a statement asks nothing of a learner who has deleted it.
      if (old?.key === wanted.key && this.scopes.has(part)) return undefined;
      const line = this.scopes.has(part)
        ? this.endOfWhatPrecedes(change, part, wanted.line)
        : this.placeFor(change, part);
      return { kind: "missing", requirement, line };
    }
    const isReworded = old?.key !== requirement.wanted?.key && mine.key !== wanted.key;
    const row = isReworded ? firstDifference(old?.syntax, wanted.syntax, mine.syntax) : undefined;
    if (row === undefined && isReworded && mine.broken && !wanted.broken)
      return at(kindOfTry(wanted, mine), mine);
    if (row !== undefined) {
      if (tracked.keys.has(mine.key)) return at("unchanged", mine, row);
      const isUntouched = old && firstDifference(wanted.syntax, old.syntax, mine.syntax) === undefined;
      if (isUntouched) return at("unchanged", mine, row);
      return at(kindOfTry(wanted, mine), mine, row);
    }
    if (!this.isInPlace(wanted, mine, pairing))
      return at(old?.key === wanted.key ? "unchanged" : "indented", mine);
    if (this.isTooEarly(change, wanted, mine)) return at("misplaced", mine);
    return leftover && at("leftover", leftover);
  }

  /** The learner's statement that stands for the one that a requirement wants. */
  statementFor({ part, wanted }: Requirement, change: Change): Statement | undefined {
    return wanted && this.pairing(change, part).pairs.get(wanted);
  }

  /** The learner's line at which a change is, or would be, made. */
  lineOf(change: Change): number {
    const [requirement] = change.requirements.toSorted(
      (a, b) => (a.wanted?.line ?? Infinity) - (b.wanted?.line ?? Infinity),
    );
    if (!requirement) {
      const old = change.before.code.split("\n");
      return Math.max(1, change.after.code.split("\n").findIndex((line, index) => line !== old[index]) + 1);
    }
    const { part, wanted, old } = requirement;
    if (!this.scopes.has(part)) return this.placeFor(change, part);
    const mine = wanted && this.pairing(change, part).pairs.get(wanted);
    return mine?.line ?? this.endOfWhatPrecedes(change, part, (wanted ?? old)?.line ?? 0);
  }
}
