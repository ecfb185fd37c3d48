import { attributesOf, boundNames } from "../../runtime/diagnostics/checks/names.ts";
import { around, type Statement } from "../../runtime/diagnostics/reading/blocks.ts";
import { readProgram, type ParsedProgram } from "../../runtime/diagnostics/reading/program.ts";
import { KEYWORDS } from "../../runtime/python-source/keywords.ts";
import { BUILT_IN_FUNCTIONS } from "../../runtime/diagnostics/vocabulary/standard-names.ts";
import { membersOf, MODULES } from "../../runtime/diagnostics/vocabulary/modules.ts";
import { COMPLETIONS } from "../../runtime/libraries/pytch/completions.ts";
import { withLibraryHelp } from "./library-help.ts";

/** A name to suggest as a completion, with its help if it has any. */
export interface Suggestion {
  readonly name: string;
  /** Set for a member of a module other than `pytch`. */
  readonly module?: string;
  readonly suffix?: string;
  readonly doc?: string;
  readonly details?: string;
}

function plain(names: Iterable<string>): Suggestion[] {
  return [...names].map((name) => ({ name }));
}

function ofModule(module: string): readonly Suggestion[] {
  if (module === "pytch") return COMPLETIONS.pytch;
  return membersOf(module).map((name) => ({ name, module }));
}

function ofClass(owner: Statement | undefined, classes: readonly Statement[], depth = 0): Suggestion[] {
  if (!owner || depth > 10) return [];
  const bases = owner.reading.tokens.slice(2).map(({ text }) => text);
  const inherited = bases.flatMap((base): readonly Suggestion[] =>
    base === "Sprite" || base === "Stage"
      ? COMPLETIONS[base]
      : ofClass(
          classes.find(({ reading }) => reading.defined?.text === base),
          classes,
          depth + 1,
        ),
  );
  return [...inherited, ...plain(attributesOf(owner))];
}

function afterDot(
  owner: string,
  here: Statement | undefined,
  { statements }: ParsedProgram,
): readonly Suggestion[] {
  const classes = statements.filter(({ reading }) => reading.head === "class");
  if (owner === "self")
    return ofClass(here && [...around(here)].find((block) => classes.includes(block)), classes);
  const named = classes.find(({ reading }) => reading.defined?.text === owner);
  if (named) return ofClass(named, classes);
  const imports = statements.filter(({ reading }) => reading.imports.length > 0);
  const alias = imports.find(({ first, last }) => first.text === "import" && last.text === owner);
  const isTurtle = statements.some(
    ({ first, reading }) =>
      first.text === owner && reading.tokens.some(({ text }) => /^(make)?Turtle$/.test(text)),
  );
  const turtle = imports
    .flatMap(({ reading }) => reading.imports)
    .find(({ module }) => isTurtle && module.endsWith("turtle"));
  return ofModule((turtle ?? alias?.reading.imports.at(-1))?.module ?? owner);
}

function inScope(here: Statement | undefined, { statements }: ParsedProgram): Suggestion[] {
  const imports = statements.flatMap(({ reading }) => reading.imports);
  const outside = statements.filter((line) => !line.parent && line !== here && line.sound);
  const own = boundNames(outside);
  const imported = imports.flatMap(({ module, everything }) =>
    ofModule(module).filter(({ name }) => everything || own.has(name)),
  );
  const inMethod = here && [...around(here)].some(({ reading }) => reading.parameters[0]?.text === "self");
  const settings =
    here?.parent?.reading.head === "class"
      ? ofClass(here.parent, []).filter(({ name }) => /^[A-Z]|^start_shown$/.test(name))
      : [];
  return [
    ...settings,
    ...imported,
    ...plain([...(inMethod ? ["self"] : []), ...own, ...KEYWORDS, ...BUILT_IN_FUNCTIONS]),
  ];
}

function namesAt(code: string, offset: number): Suggestion[] {
  const line = code.slice(code.lastIndexOf("\n", offset - 1) + 1, offset);
  // The learner is naming something new here, so suggest nothing.
  if (/\b(def|class|for|as)\s+$/.test(line)) return [];
  if (/^\s*(import|from)\s+$/.test(line)) return plain(MODULES);
  const program = readProgram(`${code.slice(0, offset)}_${code.slice(offset)}`);
  const here = program.statements.findLast(({ first }) => first.from <= offset);
  const owner = /([\p{L}\p{N}_]*)(?:\.the_(?:original|only)\(\))?\.$/u.exec(line)?.[1];
  const source = /^\s*from\s+(\w+)\s+import\s/.exec(line)?.[1];
  const suggestions = source
    ? ofModule(source)
    : owner === undefined
      ? inScope(here, program)
      : afterDot(owner, here, program);
  const seen = new Set<string>();
  return suggestions.filter(({ name }) => !name.startsWith("_") && !seen.has(name) && seen.add(name));
}

/** The suggestions for the name that starts at `offset`. */
export async function suggestionsAt(code: string, offset: number): Promise<Suggestion[]> {
  const suggestions = namesAt(code, offset);
  return suggestions.some(({ module }) => module) ? withLibraryHelp(suggestions) : suggestions;
}
