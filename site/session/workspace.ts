import type { ReadonlySignal } from "@preact/signals";
import type { Course } from "../../runtime/contracts/course.ts";
import type { ProgramFile } from "../../runtime/contracts/engine-protocol.ts";
import type { EngineInfo } from "../../runtime/contracts/engines.ts";
import type { PageData } from "../../runtime/contracts/page-data.ts";
import type { Runner } from "../runner/runner.ts";
import type { Lazy } from "../ui/lazy.tsx";

/** An open project, as the panels see it. */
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
  /** Brings the editor into view at a line of the whole program. */
  reveal(line: number): void;
  run(): void;
  /** Runs other code with the tutorial's assets and leaves the learner's code alone. */
  preview(code: string, label: string): void;
  /** Tells the learner something briefly, and screen readers too. */
  announce(message: string): void;
}

/** An entry of panels/registry.ts. */
export interface Panel {
  readonly name: string;
  readonly View: Lazy<{ workspace: Workspace }>;
}
