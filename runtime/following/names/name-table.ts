/** Something that a program names, or the program itself. */
export interface Name {
  readonly text: string;
  /** Names of different sorts never clash. A member is written after a dot; a message is what Pytch broadcasts. */
  readonly sort: "variable" | "member" | "message";
  /** The class or function that it belongs to. Only the program itself has none. */
  readonly owner?: Name;
  /** Tells it from the other names of its owner. For a member of an object of unknown class, this is the object. */
  readonly qualifier: string;
  /** Set for a name that has a body. */
  kind?: "class" | "function";
  /** The program gives it a value. */
  isBound: boolean;
  /** Not bound, but spelt like a name that is, and so likely to stand for that one. */
  isBorrowed: boolean;
  /** The member of a base class that it shares or overrides. */
  inherits?: Name;
  /** What it means may depend on its spelling, as with `pop` on an object that could be a list. */
  isFragile?: boolean;
}

export interface Mention {
  readonly from: number;
  readonly name: Name;
}

/** A statement with the program's own names left out, so that it is the same whatever they are. */
export interface NamelessLine {
  /** The class or function that it is in, or that it is the heading or a decorator of. */
  readonly scope: Name;
  readonly shape: string;
  /** The shape with numbers and strings left out too. */
  readonly outline: string;
  /** The names that were left out, in order. */
  readonly names: readonly Name[];
}

export interface NamedProgram {
  readonly code: string;
  readonly root: Name;
  /** An owner comes before its names. */
  readonly names: readonly Name[];
  /** In the order of the code. */
  readonly mentions: readonly Mention[];
  readonly lines: readonly NamelessLine[];
}

export type NameReader = (code: string) => NamedProgram;

/** One word, sign or value of a statement. */
export interface Word {
  readonly text: string;
  readonly isValue?: boolean;
  readonly mention?: Mention;
}

export const isOwn = ({ isBound, isBorrowed }: Name): boolean => isBound || isBorrowed;

export const isDefined = ({ isBound, inherits }: Name): boolean =>
  isBound || (inherits !== undefined && isDefined(inherits));

export function isWithin(scope: Name | undefined, outer: Name | undefined): boolean {
  return scope !== undefined && (scope === outer || isWithin(scope.owner, outer));
}

const SIGILS = { variable: "/", member: ".", message: "!" };

/** The same for one thing in two programs that spell it and its owners alike. */
export function pathOf(name: Name, spell: (name: Name) => string = ({ text }) => text): string {
  return name.owner ? pathOf(name.owner, spell) + name.qualifier + SIGILS[name.sort] + spell(name) : "";
}

/** Collects the names of one program while a language's reader goes through it. */
export class NameTable {
  readonly root: Name = { text: "", sort: "variable", qualifier: "", isBound: true, isBorrowed: false };
  private readonly names: Name[] = [];
  private readonly byOwner = new Map<Name, Map<string, Name>>();
  private readonly called = new Set<Name>();
  private readonly statements: { scope: Name; words: readonly Word[] }[] = [];
  readonly bases = new Map<Name, Name>();

  find(owner: Name, sort: Name["sort"], text: string, qualifier = ""): Name | undefined {
    return this.byOwner.get(owner)?.get(qualifier + SIGILS[sort] + text);
  }

  get(owner: Name, sort: Name["sort"], text: string, qualifier = ""): Name {
    const known = this.find(owner, sort, text, qualifier);
    if (known) return known;
    const name = { text, sort, owner, qualifier, isBound: false, isBorrowed: false };
    if (!this.byOwner.has(owner)) this.byOwner.set(owner, new Map());
    this.byOwner.get(owner)?.set(qualifier + SIGILS[sort] + text, name);
    this.names.push(name);
    return name;
  }

  /** Gives a name a value in a scope: in a class, that makes a member. */
  bind(scope: Name, text: string, kind?: Name["kind"]): Name {
    const name = this.get(scope, scope.kind === "class" ? "member" : "variable", text);
    name.isBound = true;
    name.kind ??= kind;
    return name;
  }

  /** The variable that `text` means in a scope, once all variables are bound. */
  variable(scope: Name, text: string): Name {
    return this.boundVariable(scope, text) ?? this.get(scope, "variable", text);
  }

  boundVariable(scope: Name, text: string): Name | undefined {
    for (let owner: Name | undefined = scope; owner; owner = owner.owner) {
      const name = this.find(owner, "variable", text);
      if (name?.isBound) return name;
    }
    return undefined;
  }

  noteCall(name: Name): void {
    this.called.add(name);
  }

  addStatement(scope: Name, words: readonly Word[]): void {
    this.statements.push({ scope, words });
  }

  private inherited({ owner, text }: Name): Name | undefined {
    const seen = new Set([owner]);
    for (let base = this.bases.get(owner!); base && !seen.has(base); base = this.bases.get(base)) {
      const name = this.find(base, "member", text);
      if (name) return name;
      seen.add(base);
    }
    return undefined;
  }

  finish(code: string): NamedProgram {
    const { names, root } = this;
    const bound = names.filter(({ isBound, sort }) => isBound && sort !== "message");
    const texts = (some: Name[]): Set<string> => new Set(some.map(({ text }) => text));
    const members = bound.filter(({ sort }) => sort === "member");
    const [anything, anyMember] = [texts(bound), texts(members)];
    const anyMethod = texts(members.filter(({ kind }) => kind));
    for (const name of names) {
      const base = name.sort === "member" ? this.inherited(name) : undefined;
      // A class can only be based on one above it, so this also rules out a circle of bases.
      if (base && names.indexOf(base.owner!) < names.indexOf(name.owner!)) name.inherits = base;
      // `speed(0)` is a library's function even in a program that has a variable called `speed`.
      const isCalled = this.called.has(name);
      const lenders =
        name.sort === "member" ? (isCalled ? anyMethod : anyMember) : isCalled ? null : anything;
      name.isBorrowed = !name.isBound && (name.inherits !== undefined || lenders?.has(name.text) === true);
    }
    const mentions: Mention[] = [];
    const lines = this.statements.map(({ scope, words }): NamelessLine => {
      const line = { scope, shape: "", outline: "", names: [] as Name[] };
      for (const { text, isValue, mention } of words) {
        if (mention) mentions.push(mention);
        const isLeftOut = mention && isOwn(mention.name) && line.names.push(mention.name);
        line.shape += isLeftOut ? "§ " : `${text} `;
        line.outline += isLeftOut ? "§ " : isValue ? "0 " : text === "-" ? "" : `${text} `;
      }
      return line;
    });
    return { code, root, names, mentions: mentions.sort((a, b) => a.from - b.from), lines };
  }
}
