import type { NameMatch } from "./match-names.ts";
import { pathOf, type Name, type NamedProgram, type NameReader } from "./name-table.ts";
import { inheritedSpelling, meansTheSame, respell, spellingsLike, wouldClash } from "./respell.ts";

/** Marks a name of the learner's that the tutorial uses for something else. */
const OWN_SUFFIX = "__own";

export interface Respelt {
  readonly code: string;
  readonly program: NamedProgram;
  readonly spellings: ReadonlyMap<Name, string>;
  /** Some name could not be told with certainty, so the code may not mean what the tutorial's does. */
  readonly isUnsure: boolean;
}

/** A learner's program, and how its names and the tutorial's answer to each other. */
export class OwnNames {
  /** The learner's program in the tutorial's names. */
  readonly code: string;
  /** The learner's names that are not the tutorial's, each with the tutorial's spelling. */
  private readonly changed: (readonly [Name, string])[];
  /** The learner's names by their paths in `code`. */
  private readonly byPath = new Map<string, Name>();
  private readonly inTutorial: Map<Name, string>;

  constructor(
    readonly program: NamedProgram,
    match: NameMatch,
    private readonly read: NameReader,
  ) {
    const matched = [...match.spellings];
    const spellings = (this.inTutorial = new Map(matched));
    const renamed = matched.filter(([name, text]) => name.text !== text);
    for (const name of renamed.length > 0 ? program.names : []) {
      if (spellings.has(name)) continue;
      const choices = name.isBound || name.isBorrowed ? spellingsLike(name, matched) : [];
      const likely =
        inheritedSpelling(name, spellings) ??
        (choices.length > 1 ? match.seenAs(name).find((text) => choices.includes(text)) : choices[0]) ??
        name.text;
      const isTaken = ([other, text]: readonly [Name, string]): boolean =>
        text === likely && other.text !== name.text && wouldClash(name, other);
      spellings.set(name, [...spellings].some(isTaken) ? name.text + OWN_SUFFIX : likely);
    }
    const spell = (name: Name): string => spellings.get(name) ?? name.text;
    this.changed = [...spellings].filter(([name, text]) => name.text !== text);
    if (this.differ) for (const name of program.names) this.byPath.set(pathOf(name, spell), name);
    this.code = respell(program, spellings);
  }

  /** Whether the learner has any name of their own. */
  get differ(): boolean {
    return this.changed.length > 0;
  }

  /** Changes only when one of the learner's own names does. */
  get summary(): string {
    return this.changed.map(([name, text]) => `${pathOf(name)} ${text}`).join();
  }

  /** Writes a program that has the tutorial's names in the learner's. A new name that they use already gets a number. */
  inOwnNames(code: string): Respelt {
    const program = this.read(code);
    const spellings = new Map<Name, string>();
    if (!this.differ) return { code, program, spellings, isUnsure: false };
    const unused = new Set(this.byPath.values());
    for (const name of program.names) {
      const own = this.byPath.get(pathOf(name));
      if (own && (own.isBound || !name.isBound || own.text !== name.text)) spellings.set(name, own.text);
      if (own) unused.delete(own);
    }
    const known = [...spellings];
    const texts = new Set([...program.names, ...this.program.names].map(({ text }) => text));
    let isUnsure = false;
    for (const name of program.names.filter((each) => !spellings.has(each))) {
      // What a step moves elsewhere, as into a new function, keeps the learner's name for it.
      const moved = [...unused].filter((own) => own.isBound && this.inTutorial.get(own) === name.text);
      const choices = name.isBorrowed ? spellingsLike(name, known) : [];
      let text =
        inheritedSpelling(name, spellings) ??
        choices[0] ??
        moved.find(({ sort, kind }) => sort === name.sort || name.isBorrowed || kind === "class")?.text ??
        name.text;
      isUnsure ||= (choices.length > 1 && !name.inherits) || (name.isFragile === true && text !== name.text);
      const isTaken = ([other, own]: readonly [Name, string]): boolean =>
        own === text && other.text !== name.text && wouldClash(name, other);
      if ([...spellings].some(isTaken) && name.isBound) {
        let number = 2;
        while (texts.has(`${name.text}${number}`)) number++;
        text = `${name.text}${number}`;
      }
      spellings.set(name, text);
      if (name.isBound) known.push([name, text]);
    }
    const respelt = respell(program, spellings);
    return {
      code: respelt,
      program,
      spellings,
      isUnsure: isUnsure || !meansTheSame(program, this.read(respelt)),
    };
  }
}
