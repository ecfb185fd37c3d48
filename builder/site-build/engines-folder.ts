import { readFileSync } from "node:fs";
import { CHECKING_ENGINE, DEFAULT_ENGINE } from "../../runtime/contracts/engines.ts";
import type { TutorialBundle } from "../bundle/bundle.ts";
import type { Config } from "../config/config.ts";
import { engineFiles, type InstalledEngine } from "../headless/engine-files.ts";
import type { SiteCollection } from "./site-inputs.ts";
import { contentFolder, type ContentFolder } from "./site-files.ts";

/** The names of the engine that a course runs on, and of the one that checks its exercises if that is another. */
export function enginesOf({ engine, course }: TutorialBundle, config: Config): string[] {
  const runsChecks = config.engines.find(({ name }) => name === engine.name)?.runsChecks;
  const needsCheckingEngine = !runsChecks && course.steps.some(({ check }) => check !== undefined);
  return needsCheckingEngine ? [engine.name, CHECKING_ENGINE.name] : [engine.name];
}

/** A site with no course still has one engine, for /play/. */
export function enginesInUse({ tutorials }: SiteCollection, config: Config): InstalledEngine[] {
  const names =
    tutorials.length > 0 ? tutorials.flatMap(({ bundle }) => enginesOf(bundle, config)) : [DEFAULT_ENGINE];
  return config.engines.filter(({ name }) => names.includes(name));
}

export function enginesFolder(engines: readonly InstalledEngine[]): ContentFolder {
  const paths = engines.flatMap((engine) => [...engineFiles(engine)]);
  return contentFolder("engines", new Map(paths.map(([name, path]) => [name, readFileSync(path)])));
}
