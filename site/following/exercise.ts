import { signal } from "@preact/signals";
import type { CourseStep } from "../../runtime/contracts/course.ts";
import type { Exit } from "../../runtime/contracts/engine-protocol.ts";
import { checkedCode } from "../../runtime/following/behaviour/check-work.ts";
import { explain } from "../session/problem.ts";
import type { Session } from "../session/session.ts";
import { t } from "../../locales/translate.ts";
import type { StepTracker } from "./step-tracker.ts";

export interface Verdict {
  readonly passed: boolean;
  readonly heading: string;
  readonly message?: string;
  /** Where the learner's own program failed. */
  readonly line?: number;
}

const failed = (heading: string, message: string): Verdict => ({ passed: false, heading, message });

async function verdictOn(exit: Exit, code: string, session: Session): Promise<Verdict | undefined> {
  if (exit.status !== "error")
    return exit.status === "finished" ? { passed: true, heading: t("following.passed") } : undefined;
  const { type, message, inCheck } = exit.error;
  if (inCheck && type === "AssertionError")
    return failed(t("following.notYet"), message || t("following.failedQuietly"));
  if (inCheck || type === "EngineError") return failed(t("following.cannotCheck"), message);
  const problem = await explain(exit.error, code, session);
  return { ...failed(t("following.programFailed"), problem.message), line: problem.line };
}

/** Runs the author's check against the learner's program, and keeps the verdict. */
export class Exercise {
  readonly verdict = signal<Verdict | "checking" | undefined>(undefined);
  private turn = 0;

  constructor(
    private readonly tracker: StepTracker,
    readonly step: CourseStep,
  ) {}

  async check(): Promise<void> {
    const { tracker, step } = this;
    const { session, follower } = tracker;
    const [turn, code] = [++this.turn, session.code.peek()];
    this.verdict.value = "checking";
    const checked = checkedCode(follower.namesIn(code, session.doneSteps.peek()));
    const verdict = await verdictOn(await session.check(step.check ?? "", checked), code, session);
    if (verdict?.passed) session.markDone(step.slug);
    if (turn === this.turn) this.verdict.value = verdict;
  }
}
