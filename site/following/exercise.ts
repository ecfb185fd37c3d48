import { signal } from "@preact/signals";
import type { CourseStep } from "../../runtime/contracts/course.ts";
import type { Exit } from "../../runtime/contracts/engine-protocol.ts";
import { explain } from "../session/problem.ts";
import type { Workspace } from "../session/workspace.ts";
import { t } from "../../locales/translate.ts";

export interface Verdict {
  readonly passed: boolean;
  readonly heading: string;
  readonly message?: string;
  /** Where the learner's own program failed. */
  readonly line?: number;
}

async function verdictOn(exit: Exit, code: string, workspace: Workspace): Promise<Verdict | undefined> {
  if (exit.status !== "error")
    return exit.status === "finished" ? { passed: true, heading: t("following.passed") } : undefined;
  const { type, message, inCheck } = exit.error;
  if (inCheck && type === "AssertionError")
    return {
      passed: false,
      heading: t("following.notYet"),
      message: message || t("following.failedQuietly"),
    };
  if (inCheck || type === "EngineError")
    return { passed: false, heading: t("following.cannotCheck"), message };
  const problem = await explain(exit.error, code, workspace);
  return {
    passed: false,
    heading: t("following.programFailed"),
    message: problem.message,
    line: problem.line,
  };
}

/** Runs the author's check against the learner's program, and keeps the verdict. */
export class Exercise {
  readonly verdict = signal<Verdict | "checking" | undefined>(undefined);
  private turn = 0;

  constructor(
    private readonly workspace: Workspace,
    readonly step: CourseStep,
  ) {}

  async check(): Promise<void> {
    const { workspace, step } = this;
    const [turn, code] = [++this.turn, workspace.code.peek()];
    this.verdict.value = "checking";
    const verdict = await verdictOn(await workspace.check(step.check ?? ""), code, workspace);
    if (verdict?.passed) workspace.markDone(step.slug);
    if (turn === this.turn) this.verdict.value = verdict;
  }
}
