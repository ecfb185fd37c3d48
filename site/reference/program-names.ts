import { statementsIn, type LogicalLine } from "../../runtime/python-source/logical-lines.ts";
import { scan } from "../../runtime/python-source/scanner.ts";

/** A name that an import binds: to a module, to one of its members, or with `member: "*"` to all of them. */
export interface Imported {
  readonly module: string;
  readonly member?: string;
  readonly as: string;
  /** Where the statement ends. */
  readonly end: number;
}

export interface ClassHeading {
  readonly name: string;
  readonly base: string;
}

/** What an example must know to fit into a program. */
export interface ProgramNames {
  readonly imports: readonly Imported[];
  /** Variables such as `tina = Turtle()`, with the one that the program uses last at the end. */
  readonly instances: readonly { readonly name: string; readonly type: string; readonly end: number }[];
  /** `settings` holds the code of each value that the class sets outside its methods, such as `Costumes`. */
  readonly classes: readonly (ClassHeading & { readonly settings: ReadonlyMap<string, string> })[];
  /** Every name that follows `def` or `class`, or is given an instance. */
  readonly defined: ReadonlySet<string>;
}

const NAME = "[\\p{L}\\p{N}_]+";
const CLASS = new RegExp(`^class\\s+(${NAME})\\s*(?:\\(\\s*(?:\\w+\\.)?(${NAME}))?`, "u");
const DEFINITION = new RegExp(`^(?:def|class)\\s+(${NAME})`, "u");
const INSTANCE = new RegExp(`^(${NAME})\\s*=\\s*(?:\\w+\\.)?([A-Z]\\w*)\\(`, "u");

/** A statement's code on one line, without its comments, strings and brackets. */
export function bareCode(text: string): string {
  return scan(text)
    .map((piece) => (piece.kind === "code" ? piece.text : " "))
    .join("")
    .trim();
}

export function classIn({ text }: LogicalLine): ClassHeading | undefined {
  const [, name, base = ""] = CLASS.exec(text) ?? [];
  return name ? { name, base } : undefined;
}

/** What a class sets, given the statements below its heading. */
function settingsIn(below: readonly LogicalLine[], heading: LogicalLine): Map<string, string> {
  const settings = new Map<string, string>();
  for (const { text, indent } of below) {
    if (indent.length <= heading.indent.length) break;
    const [, name, value = ""] = /^(\w+)\s*=(.*)/s.exec(text) ?? [];
    if (name && indent === below[0]?.indent) settings.set(name, value);
  }
  return settings;
}

function importsIn({ text, to: end }: LogicalLine): Imported[] {
  if (!text.includes("import")) return [];
  return bareCode(text)
    .split(";")
    .flatMap((statement) => {
      const [, from, list] = /^\s*(?:from\s+([\w.]+)\s+)?import\b(.*)/.exec(statement) ?? [];
      return (list?.split(",") ?? []).map((item) => {
        const [name = "", , as = name] = item.trim().split(/\s+/);
        return from ? { module: from, member: name, as, end } : { module: name, as, end };
      });
    });
}

/** `isVisible` picks the statements whose imports and variables count: by default, those outside every block. */
export function namesIn(
  code: string,
  isVisible = (line: LogicalLine): boolean => line.indent === "",
): ProgramNames {
  const lines = statementsIn(code);
  const visible = lines.filter(isVisible);
  const instances = visible.flatMap(({ text, to: end }) => {
    const [, name, type = ""] = INSTANCE.exec(text) ?? [];
    return name ? [{ name, type, end }] : [];
  });
  const lastUse = (name: string): number => lines.findLastIndex(({ text }) => text.startsWith(`${name}.`));
  return {
    imports: visible.flatMap(importsIn),
    instances: instances.sort((one, other) => lastUse(one.name) - lastUse(other.name)),
    classes: lines.flatMap((line, index) => {
      const heading = classIn(line);
      return heading ? { ...heading, settings: settingsIn(lines.slice(index + 1), line) } : [];
    }),
    defined: new Set([
      ...lines.flatMap(({ text }) => DEFINITION.exec(text)?.[1] ?? []),
      ...instances.map(({ name }) => name),
    ]),
  };
}
