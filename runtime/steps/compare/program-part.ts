import { nearest } from "../../text/nearest.ts";
import { overlap } from "./similarity.ts";
import { hatOf, type Scope } from "./outline.ts";

const USUAL = /^(self|this|pytch|class|def|function|pass|Sprite|Stage|Costumes|Backdrops)$|^[^\p{L}\p{N}"]/u;

/** The words that tell a scope from its neighbours. */
function wordsOf(scope: Scope): string[] {
  const body = scope.statements.filter((each) => each !== scope.heading && each.role !== "decorator");
  const words = [...body.flatMap((each) => each.words), ...scope.scopes.flatMap(wordsOf)];
  return [...new Set(words)].filter((word) => !USUAL.test(word));
}

/** One class or function of the tutorial's program, or the program itself, through all its versions. */
export class ProgramPart {
  readonly parts: ProgramPart[] = [];
  /** Every statement that it ever holds. */
  readonly keys = new Set<string>();
  readonly names = new Set<string>();
  private readonly hats = new Set<string | undefined>();
  private readonly wordLists = new Map<string, string[]>();

  constructor(readonly kind: Scope["kind"]) {}

  record(scope: Scope): void {
    const words = wordsOf(scope);
    this.wordLists.set(words.join(" "), words);
    this.names.add(scope.name);
    this.hats.add(hatOf(scope));
    for (const { key } of scope.statements) this.keys.add(key);
  }

  /** Whether the part has ever had this name, allowing for a typo. */
  isCalled(name: string): boolean {
    return [...this.names].some((own) => nearest(name, [own], Math.floor(own.length / 4)) !== undefined);
  }

  /** The learner never sees the name of a script, so it decides only if `byName`. */
  isNamedBy({ name, kind }: Scope, byName: boolean): boolean {
    return (
      this.names.has(name) && (kind === "class") === (this.kind === "class") && (byName || kind !== "script")
    );
  }

  /** How likely a scope is to be this part; 0 if it is not. */
  matchScore(scope: Scope, words: readonly string[], byName: boolean): number {
    if ((scope.kind === "class") !== (this.kind === "class")) return 0;
    if (this.isNamedBy(scope, byName)) return 10;
    const isNamed = this.names.has(scope.name);
    const alike = Math.max(...[...this.wordLists.values()].map((own) => overlap(own, words)));
    if (scope.kind === "script" && !byName) {
      const isLikely = isNamed || words.length === 0 || alike >= 0.25;
      if (this.hats.has(hatOf(scope)) && isLikely) return 1 + alike + (isNamed ? 0.5 : 0);
    } else if (!byName) {
      const isBegun = scope.heading?.broken && [...this.names].some((name) => name.startsWith(scope.name));
      if (isBegun || this.isCalled(scope.name)) return 1 + alike;
    }
    return alike >= 0.7 ? alike : 0;
  }
}

/** Pairs scopes with parts, likeliest first. Of equals, the part that the tutorial makes first wins. */
export function pairScopes(
  scopes: readonly Scope[],
  parts: readonly ProgramPart[],
  matchScore: (part: ProgramPart, scope: Scope, words: readonly string[]) => number,
): Map<Scope, ProgramPart> {
  const claims = scopes.flatMap((scope) => {
    const words = wordsOf(scope);
    return parts.map((part) => ({ scope, part, strength: matchScore(part, scope, words) }));
  });
  const pairs = new Map<Scope, ProgramPart>();
  const taken = new Set<ProgramPart>();
  for (const { scope, part } of claims
    .filter(({ strength }) => strength > 0)
    .sort((a, b) => b.strength - a.strength)) {
    if (pairs.has(scope) || taken.has(part)) continue;
    pairs.set(scope, part);
    taken.add(part);
  }
  return pairs;
}

/** Which of the learner's scopes is each part. */
export function locate(
  part: ProgramPart,
  scope: Scope,
  found = new Map<ProgramPart, Scope>(),
): Map<ProgramPart, Scope> {
  found.set(part, scope);
  // Most scopes have their part's name, which outweighs anything else and is much quicker to find.
  const named = new Map<ProgramPart, Scope>();
  const others = scope.scopes.filter((inner) => {
    const own = part.parts.find((each) => !named.has(each) && each.isNamedBy(inner, false));
    return !own || !named.set(own, inner);
  });
  const open = part.parts.filter((each) => !named.has(each));
  const pairs = pairScopes(others, open, (each, inner, words) => each.matchScore(inner, words, false));
  for (const [each, inner] of named) locate(each, inner, found);
  for (const [inner, each] of pairs) locate(each, inner, found);
  return found;
}
