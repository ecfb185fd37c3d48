import type { Diagnostic } from "../runtime/contracts/diagnostic.ts";
import type { BuildOptions } from "./site-build/build.ts";
import type { TutorialFollower } from "./following/follow-tutorial.ts";
import type { Tutorial } from "./history/tutorial.ts";
import { readFromPath } from "./history/project-history.ts";

export type { StepState, TutorialFollower } from "./following/follow-tutorial.ts";
export { formatDiagnostic, InputError } from "./common/diagnostic.ts";
export type { Diagnostic, Severity } from "../runtime/contracts/diagnostic.ts";
export { defineConfig, type StepbookConfig } from "./config/config.ts";
export type { Course, CourseChapter, CourseStep } from "../runtime/contracts/course.ts";
export { ProjectHistory } from "./history/project-history.ts";
export type { Asset, Credit, Step, Tutorial } from "./history/tutorial.ts";
export type { BuildOptions } from "./site-build/build.ts";

/** As `stepbook build`. Faults in the input are thrown as an `InputError`, and leave the folder as it was. */
export async function buildSite(
  options: BuildOptions,
): Promise<{ deploymentId: string; tutorials: string[]; diagnostics: Diagnostic[] }> {
  // Loaded on demand, because a config file imports this entry only for `defineConfig`.
  return (await import("./site-build/build.ts")).buildSite(options);
}

/** The `tutorial` and `diagnostics` of a `ProjectHistory`, as a plain object that is not frozen. */
export async function readTutorial(
  repositoryPath: string,
  revision: string,
): Promise<{ tutorial: Tutorial; diagnostics: readonly Diagnostic[] }> {
  const { tutorial, diagnostics } = await readFromPath(repositoryPath, revision);
  return { tutorial, diagnostics };
}

/** Follows a learner's code through a tutorial, with the code that the workspace uses. */
export async function followTutorial(tutorial: Tutorial): Promise<TutorialFollower> {
  return (await import("./following/follow-tutorial.ts")).followTutorial(tutorial);
}
