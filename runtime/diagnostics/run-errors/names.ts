import type { ProgramError } from "../../contracts/engine-protocol.ts";
import { classMistakes } from "../checks/classes.ts";
import { attributesOf, boundNames, missingFrom, misspeltName } from "../checks/names.ts";
import { skulptLacks } from "../checks/skulpt.ts";
import { found, replace } from "../../python-source/parser/finding.ts";
import { around, type Statement } from "../reading/blocks.ts";
import type { ParsedProgram } from "../reading/program.ts";
import { scopeOf } from "../reading/scopes.ts";
import type { Token } from "../../python-source/parser/token.ts";
import { likelyName } from "../vocabulary/spelling.ts";
import { STANDARD_MEMBERS } from "../vocabulary/standard-names.ts";
import { BUILT_INS, membersOf, MODULES } from "../vocabulary/modules.ts";
import type { Cause } from "./values.ts";

interface Place {
  readonly token: Token;
  readonly statement: Statement;
}

/** Where a name stands in the statement that holds the error's line. */
function placeOf(
  name: string,
  line: number | undefined,
  { code, statements }: ParsedProgram,
  dotted: boolean,
): Place | undefined {
  if (line === undefined) return undefined;
  const lineEnd = code.split("\n", line).join("\n").length;
  const index = statements.findLastIndex(({ first }) => first.from <= lineEnd);
  // An error in a decorator may be given the line of its `def`, and the other way round.
  for (const statement of [statements[index], statements[index - 1], statements[index + 1]]) {
    const { tokens = [], names = [] } = statement?.reading ?? {};
    const token = (dotted ? tokens.flatMap((part) => part.fields?.flat() ?? part) : names).find(
      ({ text, from }) => text === name && (!dotted || /[. ]/.test(code.charAt(from - 1))),
    );
    if (statement && token) return { token, statement };
  }
  return undefined;
}

function missingSelf(methods: readonly Statement[]): Cause | undefined {
  return methods.flatMap((method) => [...classMistakes(method)]).find(({ code }) => code === "missing-self");
}

/** The variables that a statement can see, nearest first. */
function visibleNames(statement: Statement | undefined, { statements }: ParsedProgram): string[] {
  const functions = statement ? [...around(statement)].filter(({ reading }) => reading.head === "def") : [];
  const starred = statements.flatMap(({ reading }) => reading.imports.filter(({ everything }) => everything));
  return [
    ...[statement && scopeOf(statement), ...functions, undefined]
      .flatMap((scope) => [
        ...(scope?.reading.parameters ?? []),
        ...statements
          .filter((line) => scopeOf(line) === scope || line.first.text === "global")
          .flatMap(({ reading }) => (reading.defined ? [reading.defined] : reading.bound)),
      ])
      .map(({ text }) => text),
    ...starred.flatMap(({ module }) => membersOf(module)),
    ...BUILT_INS,
  ];
}

function undefinedName(name: string, { line }: ProgramError, program: ParsedProgram, engine: string): Cause {
  const place = placeOf(name, line, program, false);
  const at = { from: place?.token.from, to: place?.token.to };
  const lacking =
    place &&
    (name === "self"
      ? missingSelf([...around(place.statement)])
      : missingFrom(place.token, place.statement, program));
  if (lacking) return lacking;
  if (engine === "skulpt" && BUILT_INS.has(name))
    return { code: "unsupported-feature", values: { name }, ...at };
  const visible = visibleNames(place?.statement, program);
  if (visible.includes(name)) return { code: "name-too-early", values: { name }, ...at };
  const wanted = likelyName(name, visible);
  if (wanted)
    return place
      ? misspeltName(place.token, wanted)
      : { code: "misspelt-name", values: { found: name, wanted } };
  return {
    code: boundNames(program.statements).has(name) ? "name-out-of-reach" : "unknown-name",
    values: { name },
    ...at,
  };
}

/** Explains a name that is not a typo: it is from another language, belongs to an object, or starts a longer name. */
function otherWay(owner: string, name: string, known: readonly string[]): string | undefined {
  if (/^(str|list|dict|tuple|set)$/.test(owner) && /^(len|length|size)$/.test(name)) return "len(…)";
  if (owner === "list" && /^(add|push)$/.test(name)) return "append";
  if (owner === "pytch" && membersOf("Sprite").includes(name)) return `self.${name}`;
  if (known.includes("start_sound") && membersOf("pytch").includes(name)) return `pytch.${name}`;
  return known.find((other) => other.startsWith(`${name}_`));
}

function unknownAttribute(
  owner: string,
  name: string,
  { line }: ProgramError,
  program: ParsedProgram,
  engine: string,
): Cause {
  const token = placeOf(name, line, program, true)?.token;
  const at = { from: token?.from, to: token?.to };
  const classes = program.statements.filter(({ reading }) => reading.head === "class");
  const ownClass = classes.find(({ reading }) => reading.defined?.text === owner);
  const bases = classes.filter(({ reading }) =>
    ownClass?.reading.names.some(({ text }) => text === reading.defined?.text),
  );
  const own = ownClass ? [ownClass, ...bases].flatMap(attributesOf) : undefined;
  const values = { owner, name, found: name };
  if (own?.includes(name)) return { code: "attribute-too-early", values, ...at };
  const known = own ?? membersOf(owner);
  if (engine === "skulpt" && STANDARD_MEMBERS.get(owner)?.has(name))
    return { code: "unsupported-feature", values: { name: `${owner}.${name}` }, ...at };
  const wanted = likelyName(name, known);
  const guess = wanted ? undefined : otherWay(owner, name, known);
  if (guess) return { code: "misspelt-attribute", values: { ...values, wanted: guess }, ...at };
  if (!wanted) return { code: "unknown-attribute", values, ...at };
  if (!token) return { code: "misspelt-attribute", values: { ...values, wanted } };
  return found(
    "misspelt-attribute",
    token,
    { ...values, wanted },
    likelyName(name, [wanted], 1) ? [replace(token, wanted)] : undefined,
  );
}

function unknownModule(name: string, engine: string): Cause {
  if (engine === "skulpt" && skulptLacks(name)) return { code: "unsupported-module", values: { name } };
  const wanted = likelyName(name, MODULES);
  return wanted
    ? { code: "misspelt-module", values: { found: name, wanted } }
    : { code: "unknown-module", values: { name } };
}

/** Errors that come from a name that is not defined where it is used. */
export function nameCause(error: ProgramError, program: ParsedProgram, engine: string): Cause | undefined {
  const text = `${error.type}: ${error.message.slice(0, 500)}`;
  const name = /^NameError: (?:global )?name '([^']+)' is not defined/.exec(text)?.[1];
  if (name) return undefinedName(name, error, program, engine);
  const local = /^UnboundLocalError: .*?variable '([^']+)'/.exec(text)?.[1];
  if (local) {
    const isGlobal = visibleNames(undefined, program).includes(local) && !BUILT_INS.has(local);
    return { code: isGlobal ? "missing-global" : "name-too-early", values: { name: local } };
  }
  const [, owner, attribute] =
    /^AttributeError: [a-z ]*'([\w.]+)' (?:object )?has no attribute '([^']+)'/.exec(text) ?? [];
  if (owner && attribute && owner !== "NoneType")
    return unknownAttribute(owner, attribute, error, program, engine);
  const [, imported, source] = /^ImportError: cannot import name '(\w+)' from '([\w.]+)'/.exec(text) ?? [];
  if (imported && source) return unknownAttribute(source, imported, error, program, engine);
  const module = /^(?:Import|ModuleNotFound)Error: No module named '?([\w.]+)/.exec(text)?.[1];
  if (module) return unknownModule(module, engine);
  const method = /^TypeError: (?:\S*\.)?(\w+)\(\) takes \d+ positional/.exec(text)?.[1];
  return method
    ? missingSelf(program.statements.filter(({ reading }) => reading.defined?.text === method))
    : undefined;
}
