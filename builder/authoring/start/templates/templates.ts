import { isDeepStrictEqual } from "node:util";
import { BUILT_IN_ENGINES, DEFAULT_ENGINE, type EngineInfo } from "../../../../runtime/contracts/engines.ts";
import { nearest } from "../../../../runtime/text/nearest.ts";
import { fault } from "../../../common/diagnostic.ts";
import { PLACEHOLDERS } from "../../../markdown/placeholders.ts";
import robot from "./robot.py";
import sprites from "./sprites.py";
import turtle from "./turtle.py";

interface Kind {
  readonly description: string;
  /** The code that the learner starts with. */
  readonly code: string;
  /** The engines that can run it, if not all can. */
  readonly engines?: readonly string[];
}

const PYTHON = BUILT_IN_ENGINES.filter(({ syntax }) => syntax === "python").map(({ name }) => name);
const CONSOLE: Kind = { description: "Python that prints and asks questions", code: "" };

const KINDS: ReadonlyMap<string, Kind> = new Map(
  Object.entries({
    console: CONSOLE,
    turtle: { description: "Python that draws with a turtle", code: turtle, engines: PYTHON },
    sprites: {
      description: "a Pytch game, with sprites on a stage",
      code: sprites,
      engines: [DEFAULT_ENGINE],
    },
    robot: {
      description: "Python that drives a Root Robot, real or simulated",
      code: robot,
      engines: PYTHON,
    },
  }),
);

const ENGINE_DESCRIPTIONS: ReadonlyMap<string, string> = new Map([
  ["pyodide", "CPython, with its standard library and a console"],
  ["javascript", "JavaScript"],
  ["wat", "WebAssembly text"],
]);

export interface TemplateChoice {
  /** A kind of program, or an engine's name for a console program on that engine. */
  readonly template?: string;
  readonly engine?: string;
  readonly perMethod?: boolean;
  /** The kind to take on the default engine when nothing above decides it. */
  readonly defaultTemplate?: string;
}

export interface Template {
  readonly name: string;
  readonly engine: EngineInfo;
  readonly code: string;
  readonly perMethod: boolean;
}

/** What each template is for, by name: the kinds of program, and then the other engines. */
export function describeTemplates(engines: readonly EngineInfo[]): Map<string, string> {
  const others = engines.filter(({ name }) => name !== DEFAULT_ENGINE && !KINDS.has(name));
  return new Map([
    ...[...KINDS].map(([name, { description }]) => [name, description] as const),
    ...others.map(({ name }) => [name, ENGINE_DESCRIPTIONS.get(name) ?? "this site's own engine"] as const),
  ]);
}

function choiceHint(given: string, names: readonly string[]): string {
  const meant = nearest(given, names);
  return `${meant ? `did you mean ${meant}? ` : ""}choose from ${names.join(", ")}`;
}

function engineCalled(name: string, engines: readonly EngineInfo[]): EngineInfo {
  const engine = engines.find((candidate) => candidate.name === name);
  if (engine) return engine;
  const names = engines.map((candidate) => candidate.name);
  const hint = KINDS.has(name) ? `use --template ${name}` : choiceHint(name, names);
  throw fault({ code: "unknown-engine", message: `there is no engine "${name}"`, hint });
}

function startingCode({ code }: Kind, engine: EngineInfo): string {
  // An empty file is not a WebAssembly module.
  return engine.name === "wat" ? "(module)\n" : code;
}

export function chooseTemplate(choice: TemplateChoice, engines: readonly EngineInfo[]): Template {
  const [asked, perMethod] = [choice.template?.toLowerCase(), choice.perMethod ?? false];
  const askedEngine = asked !== undefined && !KINDS.has(asked) ? asked : undefined;
  if (askedEngine !== undefined && !engines.some(({ name }) => name === askedEngine)) {
    const hint = choiceHint(askedEngine, [...describeTemplates(engines).keys()]);
    throw fault({ code: "unknown-template", message: `there is no template "${choice.template}"`, hint });
  }
  const engine = engineCalled(choice.engine?.toLowerCase() ?? askedEngine ?? DEFAULT_ENGINE, engines);
  const usual = perMethod ? "sprites" : (choice.defaultTemplate ?? "console");
  const name = asked ?? (engine.name === DEFAULT_ENGINE ? usual : engine.name);
  const kind =
    (asked !== undefined || engine.name === DEFAULT_ENGINE ? KINDS.get(name) : undefined) ?? CONSOLE;

  const able = askedEngine === undefined ? kind.engines : [askedEngine];
  if (able && !able.includes(engine.name)) {
    const message = `the ${name} template runs on ${able.join(" or ")}, not on ${engine.name}`;
    throw fault({ code: "template-mismatch", message, hint: "leave out --engine" });
  }
  if (perMethod && asked !== undefined && asked !== "sprites") {
    const message = `--per-method is for the scripts of sprites, which the ${name} template does not have`;
    throw fault({ code: "template-mismatch", message, hint: "leave it out, or use --template sprites" });
  }
  return { name, engine, code: startingCode(kind, engine), perMethod };
}

/** The files of a new tutorial, by their paths within its folder. */
export function starterFiles(title: string, { engine, code, perMethod }: Template): Record<string, string> {
  const heading = `# ${title.replace(/[\\`*_[\]<>#&~{]/g, "\\$&")}`;
  const metadata = {
    difficulty: "easy",
    ...(engine.name !== DEFAULT_ENGINE && { engine: engine.name }),
    ...(perMethod && { programKind: "per-method" }),
  };
  const { introduction, chapter, summary } = PLACEHOLDERS;
  return {
    [engine.codeFile]: code,
    "tutorial.md": `${heading}\n\n${introduction.text}\n\n---\n\n## First steps\n\n${chapter.text}\n`,
    "summary.md": `${heading}\n\n${summary.text}\n`,
    "metadata.json": `${JSON.stringify(metadata, null, 2)}\n`,
  };
}

/** Whether these files are exactly those of some template, so that nothing in them is the author's. */
export function areStarterFiles(
  files: Record<string, string>,
  title: string,
  engines: readonly EngineInfo[],
): boolean {
  const templates = engines.flatMap((engine) =>
    [...KINDS].flatMap(([name, kind]) =>
      [false, true].map((perMethod) => ({ name, engine, code: startingCode(kind, engine), perMethod })),
    ),
  );
  return templates.some((template) => isDeepStrictEqual(files, starterFiles(title, template)));
}
