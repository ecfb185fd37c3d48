import { lintPython, LONGEST_PROGRAM, type Problem } from "../../../runtime/diagnostics/lint.ts";
import type { Cache } from "../../cache/cache.ts";
import type { InstalledEngine } from "../../headless/engine-files.ts";
import type { Wording } from "../../run/failure.ts";
import type { RunTrial } from "../trials/trial-runner.ts";
import { javaScriptNames } from "./javascript-names.ts";
import { pythonNames } from "./python-names.ts";
import type { NameAnalysis, Suspect } from "./name-analysis.ts";

/** What linting one version of a program finds. */
export interface LintResult {
  readonly undefinedNames: readonly Suspect[];
  /** The names that the program uses and that exist. */
  readonly definedNames: ReadonlySet<string>;
  /** The other mistakes that the editor would show. */
  readonly problems: readonly Problem[];
}

/** The editor's problems with names. `undefinedNames` replaces them, since the editor reports only likely typos. */
const ABOUT_NAMES = /^(misspelt-name|foreign-name|missing-import|missing-owner|too-long)$/;

/** `unreceivedBroadcasts` reports these, for the finished program. */
const ABOUT_MESSAGES = /^message-not-(received|sent)$/;

/** What the text of a program shows. `probe` is a program that asks the engine about the unsure suspects. */
interface Reading extends Omit<NameAnalysis, "probeProgram"> {
  readonly probe?: string;
  readonly problems: readonly Problem[];
}

/** An engine from the config may have a dialect of its own, so its code is not linted. */
function read(code: string, engine: InstalledEngine, { translations, messages }: Wording): Reading {
  const syntax = engine.script || code.length > LONGEST_PROGRAM ? "plain" : engine.syntax;
  const analysis =
    syntax === "python" ? pythonNames(code) : syntax === "javascript" ? javaScriptNames(code) : undefined;
  const { suspects = [], used = new Set<string>() } = analysis ?? {};
  const names = [...new Set(suspects.filter(({ unsure }) => unsure).map(({ name }) => name))].sort();
  const problems =
    syntax === "python" ? lintPython(code, { translations, messages, engine: engine.name }) : [];
  return { suspects, used, problems, probe: names.length > 0 ? analysis?.probeProgram(names) : undefined };
}

/** Keeps the suspects that the engine lacks too. Only it knows its built-in names and each module's members. */
async function confirmed({ suspects, probe }: Reading, runTrial: RunTrial): Promise<Suspect[]> {
  if (probe === undefined) return [...suspects];
  const { error } = await runTrial({ code: probe, seed: 1, script: { frames: 0 } });
  const missing = error?.message.startsWith("missing:") ? error.message.split(" ") : [];
  return suspects.filter(({ name, unsure }) => !unsure || missing.includes(name));
}

/** Lints Python and JavaScript. */
export async function lint(
  code: string,
  engine: InstalledEngine,
  runTrial: RunTrial,
  wording: Wording,
  cache: Cache,
): Promise<LintResult> {
  const key = [code, JSON.stringify([engine, wording.translations, wording.messages])];
  const reading = await cache.remember("lint", key, async () => read(code, engine, wording));
  const { used, problems } = reading;
  const undefinedNames = await confirmed(reading, runTrial);
  const isAboutName = (problem: Problem): boolean =>
    ABOUT_NAMES.test(problem.code) ||
    undefinedNames.some(({ name }) => name === code.slice(problem.from, problem.to));
  return {
    undefinedNames,
    definedNames: new Set([...used].filter((each) => !undefinedNames.some(({ name }) => name === each))),
    problems: problems.filter((problem) => !isAboutName(problem) && !ABOUT_MESSAGES.test(problem.code)),
  };
}
