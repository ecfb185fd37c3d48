import { lintPython, LONGEST_PROGRAM, type Problem } from "../../../runtime/diagnostics/lint.ts";
import type { InstalledEngine } from "../../headless/files.ts";
import type { Wording } from "../../run/failure.ts";
import type { Attempt } from "../trials/trials.ts";
import { javaScriptNames } from "./javascript-names.ts";
import { pythonNames } from "./python-names.ts";
import type { Names, Suspect } from "./suspect.ts";

/** What reading one version of a program finds. */
export interface Linted {
  readonly undefinedNames: readonly Suspect[];
  /** The names that it uses and that do exist. */
  readonly soundNames: ReadonlySet<string>;
  /** The other mistakes that the editor would show. */
  readonly problems: readonly Problem[];
}

/** The editor reports an undefined name only where it can tell what was meant. */
const ABOUT_NAMES = /^(misspelt-name|foreign-name|missing-import|missing-owner|too-long)$/;

/** Asks the engine, which alone knows its built-in names and what each module holds. */
async function confirmed({ suspects, inquiry }: Names, attempt: Attempt): Promise<Suspect[]> {
  const names = [...new Set(suspects.filter(({ unsure }) => unsure).map(({ name }) => name))].sort();
  if (names.length === 0) return [...suspects];
  const { error } = await attempt({ code: inquiry(names), seed: 1, script: { frames: 0 } });
  const missing = error?.message.startsWith("missing:") ? error.message.split(" ") : [];
  return suspects.filter(({ name, unsure }) => !unsure || missing.includes(name));
}

/** Reads Python and JavaScript. An engine from the config may have a dialect of its own, so its code is not read. */
export async function lint(
  code: string,
  engine: InstalledEngine,
  attempt: Attempt,
  { translations, messages }: Wording,
): Promise<Linted> {
  const syntax = engine.script || code.length > LONGEST_PROGRAM ? "plain" : engine.syntax;
  const names =
    syntax === "python" ? pythonNames(code) : syntax === "javascript" ? javaScriptNames(code) : undefined;
  const undefinedNames = names ? await confirmed(names, attempt) : [];
  const problems =
    syntax === "python" ? lintPython(code, { translations, messages, engine: engine.name }) : [];
  const isAboutName = (problem: Problem): boolean =>
    ABOUT_NAMES.test(problem.code) ||
    undefinedNames.some(({ name }) => name === code.slice(problem.from, problem.to));
  return {
    undefinedNames,
    soundNames: new Set(
      [...(names?.used ?? [])].filter((used) => !undefinedNames.some(({ name }) => name === used)),
    ),
    problems: problems.filter((problem) => !isAboutName(problem)),
  };
}
