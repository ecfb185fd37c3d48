import type { PageData } from "../page-data.ts";
import { LocalRecords } from "./local.ts";

/** How far the learner has come in one tutorial. */
export interface Progress {
  /** The chapter to continue at: the last one that they had open. */
  readonly chapter: number;
  readonly doneSteps: readonly string[];
  readonly stepCount: number;
  /** In milliseconds since 1970. */
  readonly visitedAt: number;
}

const recordsOf = ({ base }: Pick<PageData, "base">): LocalRecords<Progress> =>
  new LocalRecords(base, "progress", 1);

/** Progress by tutorial name, for those that the learner has started. */
export function readProgress(page: Pick<PageData, "base">): ReadonlyMap<string, Progress> {
  const whole = ([, { chapter, doneSteps }]: [string, Progress]): boolean =>
    Number.isInteger(chapter) && Array.isArray(doneSteps);
  return new Map([...recordsOf(page).all()].filter(whole));
}

export function writeProgress(page: Pick<PageData, "base">, tutorial: string, progress: Progress): void {
  recordsOf(page).set(tutorial, progress);
}

export function forgetProgress(page: Pick<PageData, "base">, tutorial: string): void {
  recordsOf(page).remove(tutorial);
}
