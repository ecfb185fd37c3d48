import type { ProgramFile } from "../../../runtime/contracts/engine-protocol.ts";
import type { Bundle } from "../../bundle/bundle.ts";
import type { Course } from "../../../runtime/contracts/course.ts";
import type { InstalledEngine } from "../../headless/files.ts";

/** A tutorial under check. It comes from the bundle, so that what is proved is what the learner is given. */
export interface Subject {
  readonly bundle: Bundle;
  readonly course: Course;
  readonly engine: InstalledEngine;
  readonly files: readonly ProgramFile[];
  /** As the author knows them. */
  readonly codeFile: string;
  readonly textFile: string;
}

export function subjectOf(bundle: Bundle, engines: readonly InstalledEngine[]): Subject {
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
