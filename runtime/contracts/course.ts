import type { JrCommit } from "./per-method.ts";

export interface CourseStep {
  readonly slug: string;
  /** The chapter that shows it. */
  readonly chapter: number;
  /** Its line in `tutorial.md`. */
  readonly line: number;
  readonly before: string;
  readonly after: string;
  readonly jrCommit?: JrCommit;
  /** The reason on a `Fails:` line of its commit's message, if the step is meant not to run. */
  readonly expectedToFail?: string;
  /** The source of its check, if the step is an exercise. */
  readonly check?: string;
  /** The revision of its side branch, if the step belongs to "another way" and not to the main line. */
  readonly alternative?: string;
}

export interface CourseChapter {
  readonly title: string;
  readonly excludedFromTrail: boolean;
  /** The code as it stands at the start of the chapter. */
  readonly startCode: string;
}

/** `<name>/course.json` in a bundle: what the workspace and `check` need, without the prose. */
export interface Course {
  readonly version: 1;
  readonly name: string;
  readonly title: string;
  readonly tip: string;
  readonly programKind: "flat" | "per-method";
  readonly engine: string;
  readonly initialCode: string;
  readonly finalCode: string;
  /** The front matter is chapter 0. */
  readonly chapters: readonly CourseChapter[];
  /** In the order of the text. */
  readonly steps: readonly CourseStep[];
  /** From `metadata.json`: lines to type into a program that reads input. */
  readonly sampleInput?: readonly string[];
  /** Project assets, then wheels. `path` is within the tutorial's folder; `sha256` is of the content. */
  readonly files: readonly { readonly name: string; readonly path: string; readonly sha256: string }[];
}
