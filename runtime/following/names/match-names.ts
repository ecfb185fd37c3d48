import { align } from "../../steps/alignment.ts";
import { nearest } from "../../text/nearest.ts";
import { bodyOf, isNearly, share, valuesShared } from "./likeness.ts";
import { isDefined, pathOf, type Name, type NamedProgram, type NamelessLine } from "./name-table.ts";

/** One program, arranged for matching. */
export class Indexed {
  /** The lines directly in each scope, and those in it at any depth. */
  readonly own = new Map<Name, NamelessLine[]>();
  readonly nested = new Map<Name, NamelessLine[]>();
  readonly scopes = new Map<Name, Name[]>();
  /** How many times each name is mentioned. */
  readonly uses = new Map<Name, number>();
  readonly paths: ReadonlySet<string>;

  constructor(readonly program: NamedProgram) {
    const add = <Item>(lists: Map<Name, Item[]>, key: Name, item: Item): unknown =>
      lists.get(key)?.push(item) ?? lists.set(key, [item]);
    for (const line of program.lines) {
      add(this.own, line.scope, line);
      for (let scope = line.scope; scope.owner; scope = scope.owner) add(this.nested, scope, line);
      for (const name of line.names) this.uses.set(name, (this.uses.get(name) ?? 0) + 1);
    }
    for (const name of program.names) if (name.kind && name.owner) add(this.scopes, name.owner, name);
    this.paths = new Set(program.names.filter(({ isBound }) => isBound).map((name) => pathOf(name)));
  }
}

const LEAST_ALIKE = 0.3;
/** What it is worth that the learner's name is the tutorial's, among bodies and among votes. */
const SAME_SCOPE_NAME = 0.3;
const SAME_NAME_VOTES = 1.2;
/** What it is worth that all values agree, and that the whole body does. Only the second outweighs a name. */
const SAME_VALUES = 0.5;
const SAME_BODY = 0.35;
const MOST_SCORED = 10_000;

interface Claim {
  readonly mine: Name;
  readonly theirs: Name;
  readonly strength: number;
}

/** Works out which of the tutorial's names each of the learner's stands for. */
export class NameMatch {
  /** The tutorial's spelling of each of the learner's names that is known. */
  readonly spellings = new Map<Name, string>();
  /** How many lines of the learner's are the tutorial's exactly, once they are spelt that way. */
  agreement = 0;
  private readonly taken = new Set<string>();
  private readonly pairedLines: (readonly [mine: NamelessLine, theirs: NamelessLine])[] = [];

  /** `written` has the paths of the tutorial's names in the steps that the learner has done. */
  constructor(
    private readonly mine: Indexed,
    private readonly written: ReadonlySet<string>,
  ) {}

  readonly spell = (name: Name): string => this.spellings.get(name) ?? name.text;

  private isFree({ mine, theirs }: Omit<Claim, "strength">): boolean {
    return !this.spellings.has(mine) && !this.taken.has(pathOf(theirs));
  }

  private grant(claims: Claim[]): void {
    for (const claim of claims.sort((a, b) => b.strength - a.strength)) {
      if (!this.isFree(claim)) continue;
      this.spellings.set(claim.mine, claim.theirs.text);
      this.taken.add(pathOf(claim.theirs));
    }
  }

  /** A new name is a slip if the learner also uses the tutorial's spelling, or has it just once and nearly right. */
  private isSlip(mine: Name, theirs: Name): boolean {
    const { text, sort } = theirs;
    const isUse = (name: Name): boolean =>
      name.text === text && name.sort === sort && !name.qualifier && !isDefined(name);
    const isTypo = this.mine.uses.get(mine) === 1 && nearest(mine.text, [text], Math.floor(text.length / 4));
    return Boolean(isTypo) || this.mine.program.names.some(isUse);
  }

  private likeness(mine: Name, theirs: Name, version: Indexed): number {
    const [a, b] = [this.mine.nested.get(mine) ?? [], version.nested.get(theirs) ?? []];
    const exact = share(a, b, "shape");
    const loose = exact === 1 ? 1 : (exact + share(a, b, "outline")) / 2;
    const isWritten = this.written.has(pathOf(theirs));
    const byBody = loose + (isWritten && exact === 1 ? SAME_BODY : 0);
    if (mine.text === theirs.text) return byBody + SAME_VALUES + SAME_SCOPE_NAME;
    const strength = byBody + SAME_VALUES * valuesShared(a, b);
    // `__init__` and its like are not mentioned as names, and cannot be given another.
    if (loose < LEAST_ALIKE || !version.uses.has(theirs) || !this.mine.uses.has(mine)) return 0;
    if (isWritten) return strength;
    // Any sprite or script of the learner's own has the same heading as the next one in the tutorial.
    const [myBody, theirBody] = [bodyOf(mine, a), bodyOf(theirs, b)];
    const isBegun =
      myBody.length === 0 ||
      share(myBody, theirBody, "shape") >= 0.4 ||
      (myBody.length === theirBody.length &&
        myBody.every((line) => theirBody.some((other) => isNearly(line, other))));
    return isBegun && !this.isSlip(mine, theirs) ? strength : 0;
  }

  /** Pairs classes and functions by their bodies, from the outside in, and then the lines of each pair. */
  private pairScopes(
    myScope: Name,
    theirScope: Name,
    version: Indexed,
    pairs: typeof this.pairedLines,
  ): void {
    const [myLines, theirLines] = [this.mine.own.get(myScope) ?? [], version.own.get(theirScope) ?? []];
    const score = (a: NamelessLine, b: NamelessLine): number => {
      if (a.outline !== b.outline) return 0;
      const same = a.names.filter((name, index) => this.spell(name) === b.names[index]?.text).length;
      return (a.shape === b.shape ? 1 : 0.4) + same / 100;
    };
    for (const [i, j] of align(myLines, theirLines, {
      score,
      keyOf: (line) => line.shape,
      mostScored: MOST_SCORED,
    }))
      pairs.push([myLines[i]!, theirLines[j]!]);

    const [inside, theirs] = [this.mine.scopes.get(myScope) ?? [], version.scopes.get(theirScope) ?? []];
    // A class that was typed inside another by mistake is still a try at one of the tutorial's.
    const strays = myScope.owner
      ? []
      : this.mine.program.names.filter((name) => name.kind === "class" && name.owner?.owner);
    const mine = [...inside, ...strays];
    const open = mine.length * theirs.length <= MOST_SCORED ? theirs : [];
    this.grant(
      mine.flatMap((a, i) =>
        open.flatMap((b, j) => {
          const claim = { mine: a, theirs: b };
          const strength = a.kind === b.kind && this.isFree(claim) ? this.likeness(a, b, version) : 0;
          // Among equals, the order decides.
          return strength > 0 ? [{ ...claim, strength: strength - Math.abs(i - j) / 1e4 }] : [];
        }),
      ),
    );
    for (const a of mine) {
      const b = theirs.find(({ text }) => text === this.spellings.get(a));
      if (b) this.pairScopes(a, b, version, pairs);
    }
  }

  /** Matches the names that are still open against one version of the tutorial's program. */
  against(version: Indexed): this {
    const pairs: typeof this.pairedLines = [];
    this.pairScopes(this.mine.program.root, version.program.root, version, pairs);
    // Each pair of lines votes for the names that stand in the same places.
    const votes = new Map<Name, Map<Name, number>>();
    for (const [a, b] of pairs) {
      a.names.forEach((mine, index) => {
        const [theirs, counts] = [b.names[index]!, votes.get(mine) ?? new Map<Name, number>()];
        if (!this.spellings.has(mine))
          votes.set(mine, counts.set(theirs, (counts.get(theirs) ?? 0) + (a.shape === b.shape ? 1 : 0.4)));
      });
    }
    const claims = [...votes].flatMap(([mine, counts]) =>
      [...counts].flatMap(([theirs, count]) => this.claimFor(mine, theirs, count) ?? []),
    );
    this.grant(claims);
    this.pairedLines.push(...pairs);
    const isSame = ([a, b]: (typeof pairs)[number]): boolean =>
      a.shape === b.shape &&
      a.names.every((name, n) => !name.isBound || this.spell(name) === b.names[n]?.text);
    this.agreement = pairs.filter(isSame).length;
    return this;
  }

  private claimFor(mine: Name, theirs: Name, votes: number): Claim | undefined {
    const fits = mine.isBound && theirs.isBound && mine.sort === theirs.sort && mine.kind === theirs.kind;
    if (!fits || pathOf(mine.owner!, this.spell) !== pathOf(theirs.owner!)) return undefined;
    if (mine.text === theirs.text) return { mine, theirs, strength: votes + SAME_NAME_VOTES };
    // A name that is mostly used in lines of the learner's own is their own, though one line looks like a step's.
    const isMostlyTheirs = votes >= (this.mine.uses.get(mine) ?? 0) / 2;
    const isLikely = this.written.has(pathOf(theirs)) || (isMostlyTheirs && !this.isSlip(mine, theirs));
    return isLikely ? { mine, theirs, strength: votes } : undefined;
  }

  /** Takes each name that is still open for the tutorial's name of the same spelling, if there is one to spare. */
  keepSpellings(paths: ReadonlySet<string>): void {
    for (const name of this.mine.program.names) {
      const path = pathOf(name, this.spell);
      if (name.isBound && !this.spellings.has(name) && paths.has(path) && !this.taken.has(path))
        this.spellings.set(name, name.text);
    }
  }

  /** The tutorial's spellings in the places where a name stands. */
  seenAs(name: Name): string[] {
    return this.pairedLines.flatMap(([a, b]) => b.names[a.names.indexOf(name)]?.text ?? []);
  }
}
