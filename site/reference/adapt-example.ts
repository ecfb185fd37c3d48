import { pythonLanguage } from "@codemirror/lang-python";
import type { SyntaxNode } from "@lezer/common";
import type { ModuleHelp } from "../../runtime/contracts/module-help.ts";
import { spliced } from "../../runtime/per-method/splices.ts";
import { namesIn, type ProgramNames } from "./program-names.ts";

/** An example, written for one program. */
export interface Adapted {
  readonly code: string;
  /** Import statements that the program lacks. */
  readonly imports: readonly string[];
  /** The end of the last statement of the program that the example relies on. */
  readonly after: number;
}

/** The classes that Pytch's examples use in place of the program's own, by their bases. */
const STAND_INS = new Map([
  ["Ball", "Sprite"],
  ["Stage", "Stage"],
]);

/** The labels that Pytch's examples use in place of the program's own, with the list that each would be in. */
const FILE_STAND_INS = new Map([
  ['"cat"', "Costumes"],
  ['"pop"', "Sounds"],
  ['"sky"', "Backdrops"],
]);

/** The label of the first file in a list such as `Costumes`, as a string in Python. */
function firstLabel(list: string, { classes }: ProgramNames, ownClass?: string): string | undefined {
  const owner = classes.find(({ name, base }) =>
    list === "Backdrops" ? base === "Stage" : name === ownClass,
  );
  const [, quote, name] = /(["'])(.+?)(?:\.\w+)?\1/.exec(owner?.settings.get(list) ?? "") ?? [];
  return name && `${quote}${name}${quote}`;
}

function namesAndStringsIn(code: string): SyntaxNode[] {
  const nodes: SyntaxNode[] = [];
  // The grammar does not know TigerJython's `repeat`, so it is given a loop of the same length.
  pythonLanguage.parser.parse(code.replace(/^repeat /gm, "while  ")).iterate({
    enter: ({ name, node }) => void ((name === "VariableName" || name === "String") && nodes.push(node)),
  });
  return nodes;
}

/** `name`, with a number after it if the program has that name already. */
function unused(name: string, { defined }: ProgramNames): string {
  let free = name;
  for (let number = 2; defined.has(free); number++) free = `${name}${number}`;
  return free;
}

/**
 * Rewrites an example to suit how the program imports the module and what it calls its turtle, sprites and files.
 * `ownClass` is the class that the example goes into.
 */
export function adaptExample(
  code: string,
  { module, entries }: ModuleHelp,
  program: ProgramNames,
  ownClass?: string,
): Adapted {
  const imports = program.imports.filter((one) => one.module === module);
  const missing = new Set<string>();
  let after = 0;

  function reach(member: string): string {
    const classes = entries.find(({ name, isMember }) => name === member && !isMember)?.classes;
    const instance = program.instances.findLast(({ type }) => classes?.includes(type));
    const named = imports.find((one) => one.member === member);
    const everything = program.defined.has(member) ? undefined : imports.find((one) => one.member === "*");
    const whole = imports.find((one) => !one.member);
    after = Math.max(after, (instance ?? named ?? everything ?? whole)?.end ?? 0);
    if (instance) return `${instance.name}.${member}`;
    if (named || everything) return named?.as ?? member;
    if (whole) return `${whole.as}.${member}`;
    missing.add(member);
    return imports.length > 0 && !program.defined.has(member) ? member : `${module}.${member}`;
  }

  function rename(name: string): string {
    const list = module === "pytch" && FILE_STAND_INS.get(name);
    if (list) return firstLabel(list, program, ownClass) ?? name;
    if (defined.has(name)) return unused(name, program);
    const others = program.classes.filter(({ base }) => base === STAND_INS.get(name));
    const own = others.find((one) => one.name === name) ?? others.find((one) => one.name !== ownClass);
    return (own ?? others[0])?.name ?? name;
  }

  const { defined } = namesIn(code);
  const splices = namesAndStringsIn(code).map(({ from, to, parent }) => {
    const name = code.slice(from, to);
    const member = name === module && parent?.name === "MemberExpression" && parent.getChild("PropertyName");
    return member
      ? { from, to: member.to, insert: reach(code.slice(member.from, member.to)) }
      : { from, to, insert: rename(name) };
  });
  const bare = [...missing].filter((member) => imports.length > 0 && !program.defined.has(member));
  return {
    code: spliced(code, ...splices),
    imports: [
      ...(bare.length < missing.size ? [`import ${module}`] : []),
      ...(bare.length > 0 ? [`from ${module} import ${bare.join(", ")}`] : []),
    ],
    after,
  };
}
