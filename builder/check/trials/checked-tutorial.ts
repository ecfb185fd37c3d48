import type { ProgramFile } from "../../../runtime/contracts/engine-protocol.ts";
import type { TutorialBundle } from "../../bundle/bundle.ts";
import type { Course } from "../../../runtime/contracts/course.ts";
import type { InstalledEngine } from "../../headless/engine-files.ts";

/** A tutorial that is being checked. It is read from the bundle, so that `check` tests what the learner gets. */
export interface CheckedTutorial {
  readonly bundle: TutorialBundle;
  readonly course: Course;
  readonly engine: InstalledEngine;
  readonly files: readonly ProgramFile[];
  /** Paths in the author's repository, for diagnostics. */
  readonly codeFile: string;
  readonly textFile: string;
}

export function checkedTutorialOf(
  bundle: TutorialBundle,
  engines: readonly InstalledEngine[],
): CheckedTutorial {
  const { course, name } = bundle;
  const engine = engines.find((candidate) => candidate.name === course.engine);
  if (!engine) throw new Error(`${name} was bundled for the unknown engine ${course.engine}`);
  const files = course.files.flatMap(({ name: fileName, path }) => {
    const bytes = bundle.files.get(path);
    return bytes ? [{ name: fileName, bytes }] : [];
  });
  return {
    bundle,
    course,
    engine,
    files,
    codeFile: `${name}/${bundle.codePath}`,
    textFile: `${name}/tutorial.md`,
  };
}
