import { attributesOf } from "../../../runtime/diagnostics/checks/names.ts";
import { around, type Statement } from "../../../runtime/diagnostics/reading/blocks.ts";
import { readProgram, type ParsedProgram } from "../../../runtime/diagnostics/reading/program.ts";
import type { Token } from "../../../runtime/python-source/parser/token.ts";
import { likelyName } from "../../../runtime/diagnostics/vocabulary/spelling.ts";
import { BUILT_INS, membersOf } from "../../../runtime/diagnostics/vocabulary/modules.ts";
import { lineAt } from "../../common/json.ts";
import type { NameAnalysis, Suspect } from "./name-analysis.ts";

/** A function or class, or `undefined` for the module. */
type Scope = Statement | undefined;

const opensScope = ({ reading }: Statement): boolean => reading.head === "def" || reading.head === "class";
const scopesAround = (statement: Statement): Statement[] => [...around(statement)].filter(opensScope);
const flattened = (tokens: readonly Token[]): Token[] =>
  tokens.flatMap((token) => [token, ...flattened(token.fields?.flat() ?? [])]);

function namesByScope({ statements }: ParsedProgram): Map<Scope, Set<string>> {
  const scopes = new Map<Scope, Set<string>>();
  const bind = (scope: Scope, { text }: Token): unknown =>
    scopes.set(scope, (scopes.get(scope) ?? new Set<string>()).add(text));
  for (const statement of statements) {
    const { bound, defined, tokens } = statement.reading;
    const [outer] = scopesAround(statement);
    for (const name of bound) bind(opensScope(statement) && name !== defined ? statement : outer, name);
    if (defined) bind(outer, defined);
    if (tokens.some(({ text }) => text === "global")) for (const name of tokens) bind(undefined, name);
  }
  return scopes;
}

/** Whether a `try` around the statement names this error, so that the program expects it. */
function expects(error: string, statement: Statement): boolean {
  for (const block of [statement, ...around(statement)].filter(({ reading }) => reading.head === "try"))
    for (let clause = block.next; clause?.reading.head === "except"; clause = clause.next)
      if (clause.reading.names.some(({ text }) => text === error)) return true;
  return false;
}

/** The variables, module members and members of `self` that nothing defines. A syntax error gives `undefined`. */
export function pythonNames(code: string): NameAnalysis | undefined {
  const program = readProgram(code);
  if (program.findings.length > 0) return undefined;
  const { statements } = program;
  const scopes = namesByScope(program);
  const tokens = flattened(program.tokens);
  const has = (pattern: RegExp): boolean => tokens.some(({ text }) => pattern.test(text));
  const makesNames = has(/^(exec|globals|builtins)$/);
  const makesMembers = has(/^(setattr|hasattr|__getattr__|__dict__)$/);
  const starred = statements.flatMap(({ reading }) => reading.imports.filter(({ everything }) => everything));
  const starredNames = new Set(starred.flatMap(({ module }) => membersOf(module)));
  const bindings = statements.flatMap(({ reading }) => reading.bound.map(({ text }) => text));
  const modules = statements
    .filter(
      ({ first, parent, reading }) =>
        first.text === "import" && !parent && !reading.tokens.some(({ text }) => /^(as|[.;])$/.test(text)),
    )
    .flatMap(({ reading }) => reading.bound.map(({ text }) => text))
    .filter((module) => bindings.indexOf(module) === bindings.lastIndexOf(module));
  const members = new Set([
    ...bindings,
    ...statements.flatMap(({ reading }) => {
      const isLoop = reading.head === "for" || reading.head === "with";
      const end = isLoop ? Infinity : reading.tokens.findLastIndex(({ text }) => text === "=");
      return reading.tokens
        .filter((_, at) => at < end && /^([=,:)]|in)$/.test(reading.tokens[at + 1]?.text ?? ""))
        .map(({ text }) => text);
    }),
  ]);

  const suspects: Suspect[] = [];
  const attributes = new Map<Statement, string[]>();
  const used = new Set<string>();
  for (const statement of statements) {
    const outer = scopesAround(statement);
    // A method cannot see the variables of its class.
    const visible = [
      statement,
      ...outer.filter(({ reading }, at) => at === 0 || reading.head === "def"),
      undefined,
    ];
    const owner = outer.find(({ reading }) => reading.head === "class");
    const own = flattened(statement.reading.tokens);
    const suspect = (name: string, { from }: Token, type: string, message: string, unsure: boolean): void => {
      if (!expects(type, statement)) suspects.push({ name, line: lineAt(code, from), type, message, unsure });
    };
    for (const token of statement.reading.names) {
      const { text } = token;
      used.add(text);
      const isKnown =
        BUILT_INS.has(text) ||
        starredNames.has(text) ||
        visible.some((scope) => scopes.get(scope)?.has(text));
      if (!isKnown && !makesNames && !text.startsWith("__"))
        suspect(text, token, "NameError", `name '${text}' is not defined`, true);

      const at = own.indexOf(token);
      const member = at >= 0 && own[at + 1]?.text === "." ? own[at + 2] : undefined;
      if (!member) continue;
      const name = `${text}.${member.text}`;
      used.add(name);
      if (makesMembers || members.has(member.text)) continue;
      const lacks = `has no attribute '${member.text}'`;
      if (modules.includes(text) && !membersOf(text).includes(member.text)) {
        suspect(name, member, "AttributeError", `module '${text}' ${lacks}`, true);
      } else if (
        text === "self" &&
        owner?.reading.names.every((base) => /^(pytch|Sprite|Stage|object)$/.test(base.text))
      ) {
        const known = attributes.get(owner) ?? attributesOf(owner);
        attributes.set(owner, known);
        if (!known.includes(member.text) && likelyName(member.text, known))
          suspect(name, member, "AttributeError", `'${owner.reading.defined?.text}' object ${lacks}`, false);
      }
    }
  }
  return {
    suspects,
    used,
    probeProgram: (names) =>
      [
        ...starred.map(({ module }) => `from ${module} import *`),
        ...modules
          .filter((module) => names.some((name) => name.startsWith(`${module}.`)))
          .map((module) => `import ${module}`),
        '_missing = "missing:"',
        ...names.map(
          (name) => `try:\n    ${name}\nexcept (NameError, AttributeError):\n    _missing += " ${name}"`,
        ),
        "raise Exception(_missing)\n",
      ].join("\n"),
  };
}
