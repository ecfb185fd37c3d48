import { BUILT_INS } from "../diagnostics/vocabulary/modules.ts";
import type { Change } from "../steps/compare/timeline.ts";
import { mergeStep, type Offer } from "../steps/do-step/merge-step.ts";
import type { Follower, Progress } from "./follower.ts";
import type { Language } from "./languages.ts";
import { isDefined, type Name } from "./names/name-table.ts";
import { wildcardImports } from "./python-faults.ts";

/** The variables and members that a program uses and does not define. Those of libraries are among them. */
function undefinedIn(code: string, { readNames }: Language): Name[] {
  return readNames(code).names.filter((name) => !name.qualifier && !isDefined(name));
}

/** Whether `result` has a syntax error or an undefined name that neither the learner nor the author had. */
export function breaks(code: string, result: string, authors: string, language: Language): boolean {
  const { parses } = language;
  if (!parses(result) && parses(code) && parses(authors)) return true;
  const hasImports = wildcardImports(authors).every((module) => wildcardImports(result).includes(module));
  const isGiven = ({ sort, text }: Name): boolean => hasImports || sort === "member" || BUILT_INS.has(text);
  const allowed = [...undefinedIn(code, language), ...undefinedIn(authors, language).filter(isGiven)];
  return undefinedIn(result, language).some(
    (name) => !allowed.some(({ sort, text }) => sort === name.sort && text === name.text),
  );
}

/** The learner's program with a step made in it, in their own names. */
export function doStep(follower: Follower, change: Change, progress: Progress): Offer {
  const { timeline, language } = follower;
  const offer = mergeStep(
    timeline,
    change,
    progress.names.code,
    progress.remembered,
    (from, result, { after }) => breaks(from, result, after.code, language),
  );
  return follower.inOwnWords(progress, change, offer);
}
