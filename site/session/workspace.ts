import type { ReadonlySignal } from "@preact/signals";
import type { Course } from "../../runtime/contracts/course.ts";
import type { Exit, ProgramError, ProgramFile } from "../../runtime/contracts/engine-protocol.ts";
import type { EngineInfo } from "../../runtime/contracts/engines.ts";
import type { PageData } from "../../runtime/contracts/page-data.ts";
import type { Runner } from "../runner/runner.ts";
import type { Lazy } from "../ui/lazy.tsx";

/** An open project, as the editors, the panels and the tutorial's text see it. */
export interface Workspace {
  readonly page: PageData;
  /** Absent for a project of the learner's own. */
  readonly course: Course | undefined;
  readonly engine: EngineInfo;
  readonly programKind: "flat" | "per-method";
  readonly runner: Runner;
  /** The whole program. A per-method project is also stored as this one text. */
  readonly code: ReadonlySignal<string>;
  readonly files: ReadonlySignal<readonly ProgramFile[]>;
  /** How the last run of the learner's own code failed, until they run again. */
  readonly error: ReadonlySignal<ProgramError | undefined>;
  /** The line that the editor was last asked to show: a new object for each request. */
  readonly revealed: ReadonlySignal<{ readonly line: number } | undefined>;
  /** Records the learner's own typing. */
  edit(code: string): void;
  /** Any other change. It takes a snapshot first, listed in the history under the translated `reason`. */
  replaceCode(code: string, reason: string): Promise<void>;
  /** Brings the editor into view at a line of the whole program. */
  reveal(line: number): void;
  run(): void;
  /** Runs other code with the tutorial's assets and leaves the learner's code alone. */
  preview(code: string, label: string): void;
  /** Runs an exercise's check against the learner's code. Never rejects. */
  check(source: string): Promise<Exit>;
  /** Lets the learner pick or upload images or sounds, adds them to the project, and gives their names. */
  chooseAssets(kind: "image" | "sound"): Promise<string[]>;
  /** Records for the catalogue that the learner has done some steps. */
  markDone(...slugs: string[]): void;
  readonly doneSteps: ReadonlySignal<ReadonlySet<string>>;
  /** Tells the learner something briefly, and screen readers too. */
  announce(message: string): void;
}

/** An entry of panels/registry.ts. */
export interface Panel {
  readonly name: string;
  readonly View: Lazy<{ workspace: Workspace }>;
}
