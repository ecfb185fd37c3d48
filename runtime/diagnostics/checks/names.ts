import {
  found,
  insertAt,
  MOST_MISTAKES,
  replace,
  swap,
  type Finding,
} from "../../python-source/parser/finding.ts";
import { around, type Statement } from "../reading/blocks.ts";
import type { ParsedProgram } from "../reading/program.ts";
import { lineEnd, type Token } from "../../python-source/parser/token.ts";
import { KEYWORDS, words } from "../../python-source/keywords.ts";
import { likelyName } from "../vocabulary/spelling.ts";
import { BUILT_INS, isLibraryModule, membersOf } from "../vocabulary/modules.ts";

const EVERYDAY_MODULES = words("pytch random math time turtle string sys");
const FOREIGN_VALUES = new Map([
  ["null", "None"],
  ["nil", "None"],
  ["this", "self"],
]);
const LONE_KEYWORDS = ["break", "continue", "return", "pass"];

export function boundNames(statements: readonly Statement[]): Set<string> {
  const names = new Set<string>();
  for (const { reading } of statements) {
    for (const { text } of reading.stuck ? reading.tokens : reading.bound) names.add(text);
  }
  return names;
}

/** The attributes that a class gives its instances: its own, those set on `self`, and Pytch's. */
export function attributesOf(owner: Statement): string[] {
  const setOnSelf = ({ reading: { tokens }, body }: Statement): string[] => [
    ...tokens
      .filter((_, at) => tokens[at - 2]?.text === "self" && tokens[at + 1]?.text === "=")
      .map(({ text }) => text),
    ...body.flatMap(setOnSelf),
  ];
  return [
    ...owner.body
      .flatMap(({ reading }) => (reading.defined ? [reading.defined] : reading.bound))
      .map(({ text }) => text),
    ...setOnSelf(owner),
    ...owner.reading.tokens
      .slice(2)
      .flatMap(({ text }) => (text === "Sprite" || text === "Stage" ? membersOf(text) : [])),
  ];
}

/** `true` for `True`, `Break` for `break`: the grammar takes them for names. */
function misusedKeyword(name: Token, { reading }: Statement): Finding | undefined {
  const lower = name.text.toLowerCase();
  const constant = lower.charAt(0).toUpperCase() + lower.slice(1);
  if (KEYWORDS.has(constant)) return swap("keyword-case", name, constant);
  if (
    KEYWORDS.has(lower) &&
    reading.simples.some(({ first }) => first === name) &&
    /^(break|continue|return|pass)$/.test(lower)
  )
    return swap("keyword-case", name, lower);
  const alone = reading.simples.some((simple) => simple.alone?.kind === "name" && simple.first === name);
  const keyword = alone ? likelyName(name.text, LONE_KEYWORDS) : undefined;
  return keyword ? swap("misspelt-keyword", name, keyword) : undefined;
}

/** For `randint(…)` after `import random`, the module; for `forward(…)`, the program's turtle if it has made one. */
function importedOwner(name: string, statements: readonly Statement[]): string | undefined {
  const module = statements
    .filter(({ first }) => first.text === "import")
    .flatMap(({ reading }) => reading.bound)
    .find(({ text }) => membersOf(text).includes(name))?.text;
  if (
    module !== "turtle" ||
    !/^(forward|backward|back|left|right|circle|goto|pen\w+|color|\w+_fill)$/.test(name)
  )
    return module;
  const made = statements.find(
    ({ reading: { tokens } }) => tokens[1]?.text === "=" && tokens[4]?.text === "Turtle",
  );
  return made?.first.text ?? module;
}

/** What an undefined name most likely lacks, such as an import or `self.`, if it is not misspelt. */
export function missingFrom(
  name: Token,
  statement: Statement,
  { code, tokens, statements }: ParsedProgram,
): Finding | undefined {
  const { text } = name;
  const keyword = misusedKeyword(name, statement);
  if (keyword) return keyword;
  const foreign = FOREIGN_VALUES.get(text.toLowerCase());
  if (foreign) return swap("foreign-name", name, foreign);
  if (EVERYDAY_MODULES.has(text) && code[name.to] === ".") {
    const above = statements[0]?.reading.imports.length ? statements[0].last : undefined;
    const fix = above
      ? insertAt(lineEnd(code, above.to), `\nimport ${text}`)
      : insertAt(0, `import ${text}\n`);
    return found("missing-import", name, { name: text }, [fix]);
  }
  const method = [statement, ...around(statement)].find(
    ({ reading, parent }) => reading.head === "def" && parent?.reading.head === "class",
  );
  const owner = method?.parent && attributesOf(method.parent).includes(text) ? "self" : undefined;
  const module =
    membersOf("pytch").includes(text) && tokens.some((token) => token.text === "pytch") ? "pytch" : undefined;
  const prefix = owner ?? module ?? (code[name.to] === "(" ? importedOwner(text, statements) : undefined);
  return prefix ? swap("missing-owner", name, `${prefix}.${text}`) : undefined;
}

export function misspeltName(name: Token, wanted: string): Finding {
  const certain = likelyName(name.text, [wanted], 1) !== undefined;
  return found(
    "misspelt-name",
    name,
    { found: name.text, wanted },
    certain ? [replace(name, wanted)] : undefined,
  );
}

/** Names that nothing in the program defines, where it is plain what was meant. */
export function* undefinedNames(program: ParsedProgram): Iterable<Finding> {
  const { statements, findings } = program;
  const bound = boundNames(statements);
  const starred = statements.flatMap(({ reading }) => reading.imports.filter(({ everything }) => everything));
  for (const module of new Set(starred.map(({ module }) => module)))
    for (const name of membersOf(module)) bound.add(name);
  // From any other module, `import *` may bring any name at all.
  const open = findings.length > 0 || starred.some(({ module }) => !isLibraryModule(module));
  const reported = new Set<string>();
  let looked = 0;
  for (const statement of statements) {
    for (const name of statement.reading.stuck ? [] : statement.reading.names) {
      const { text } = name;
      if (bound.has(text) || BUILT_INS.has(text) || text.startsWith("_") || text === "self") continue;
      if (open) {
        const keyword =
          /^(true|false|none|Break|Continue|Return|Pass)$/.test(text) && misusedKeyword(name, statement);
        if (keyword) yield keyword;
        continue;
      }
      if (reported.has(text) && EVERYDAY_MODULES.has(text)) continue;
      // Lookups are limited, because each compares the name with all the others.
      if (++looked > MOST_MISTAKES) return;
      reported.add(text);
      const wanted = text.length > 3 ? likelyName(text, [...bound, ...BUILT_INS], 1) : undefined;
      const finding = missingFrom(name, statement, program) ?? (wanted && misspeltName(name, wanted));
      if (finding) yield finding;
    }
  }
}
