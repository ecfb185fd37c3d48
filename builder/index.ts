import type { BuildOptions } from "./site-build/build.ts";
import type { Diagnostic } from "../runtime/contracts/diagnostic.ts";
import type { Tutorial } from "./history/tutorial.ts";

export { formatDiagnostic, InputError } from "./common/diagnostic.ts";
export type { Diagnostic, Severity } from "../runtime/contracts/diagnostic.ts";
export { defineConfig, type StepbookConfig } from "./config/config.ts";
export type { Course, CourseChapter, CourseStep } from "../runtime/contracts/course.ts";
export type { Step, Tutorial } from "./history/tutorial.ts";
export type { BuildOptions } from "./site-build/build.ts";

// A config file imports this entry for `defineConfig`, so the rest is loaded only when it is called.

/** As `stepbook build`. Faults in the input are thrown as an `InputError`, and leave the folder as it was. */
export async function buildSite(
  options: BuildOptions,
): Promise<{ deploymentId: string; tutorials: string[]; diagnostics: Diagnostic[] }> {
  return (await import("./site-build/build.ts")).buildSite(options);
}

/** The tutorial whose tip is `revision`, as plain data. Throws an `InputError` if nothing can be read. */
export async function readTutorial(
  repositoryPath: string,
  revision: string,
): Promise<{ tutorial: Tutorial; diagnostics: readonly Diagnostic[] }> {
  const { withRepository } = await import("./git/open.ts");
  const { loadConfigFor } = await import("./config/load.ts");
  const history = await import("./history/project-history.ts");
  return withRepository(repositoryPath, async (repository) =>
    history.readTutorial(repository, revision, { engines: (await loadConfigFor(repository)).engines }),
  );
}
