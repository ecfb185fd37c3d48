import { computed, signal, untracked } from "@preact/signals";
import type { Course, CourseStep } from "../../runtime/contracts/course.ts";
import { Follower } from "../../runtime/following/follower.ts";
import type { OwnWays } from "../../runtime/following/behaviour/own-way.ts";
import type { Language } from "../../runtime/following/languages.ts";
import type { OwnNames } from "../../runtime/following/names/own-names.ts";
import { isChoice, isDone, type StepProgress } from "../../runtime/steps/compare/compare.ts";
import type { Change } from "../../runtime/steps/compare/timeline.ts";
import type { Offer } from "../../runtime/steps/do-step/merge-step.ts";
import { bringToFront, frontPane } from "../ui/panes.ts";
import type { Session } from "../session/session.ts";
import { LocalRecords } from "../storage/local-records.ts";
import { t } from "../../locales/translate.ts";
import type { OwnWayRecords, OwnWayWatcher } from "./own-way-watcher.ts";
import { locateStep, type StepLocation } from "./step-location.ts";

/** Comparing waits for this pause in typing, so that a half-typed line is not reported as wrong. */
const PAUSE_MS = 350;

/** Whether a pane is hidden, as on a small screen. Only then is a toast needed to say what happened in it. */
function isOutOfSight(selector: string): boolean {
  const pane = document.querySelector(selector);
  return !pane || getComputedStyle(pane).visibility === "hidden";
}

/** Compares the learner's code with each step, and applies a step when they ask. */
export class StepTracker {
  readonly follower: Follower;
  private readonly settledCode = signal("");
  private readonly watcher = signal<OwnWayWatcher | undefined>(undefined);
  private isWatching = false;
  private readonly comparison = computed(() => {
    const progress = this.follower.progress(this.settledCode.value, this.session.doneSteps.value);
    return this.watcher.value?.apply(progress) ?? progress;
  });

  constructor(
    readonly session: Session,
    private readonly course: Course,
    language: Language,
  ) {
    const steps = course.steps.filter(({ alternative }) => alternative === undefined);
    this.follower = new Follower({ ...course, steps }, language);
    this.settle();
    let pause: ReturnType<typeof setTimeout> | undefined;
    session.code.subscribe(() => {
      clearTimeout(pause);
      pause = setTimeout(() => this.settle(), PAUSE_MS);
    });
    // After a reset, the steps that were forgotten must not show as done for a moment more.
    session.doneSteps.subscribe(() => (this.settledCode.value = session.code.peek()));
  }

  /** The code that was last compared with the steps. */
  get code(): string {
    return this.settledCode.value;
  }

  get names(): OwnNames {
    return this.comparison.value.names;
  }

  /** The steps that running the code has shown to be done. */
  get ownWays(): OwnWays {
    return this.watcher.peek()?.ways.peek() ?? new Map();
  }

  /** The watcher is downloaded once the learner has a program of their own that could run. */
  private async watchForOwnWays(): Promise<void> {
    const { session, course, follower, code } = this;
    const isTutorials = ({ before, after }: Change): boolean => code === before.code || code === after.code;
    if (this.isWatching || follower.timeline.changes.some(isTutorials)) return;
    const records: OwnWayRecords = new LocalRecords(session.page.base, "own-ways", 1);
    if (!records.get(course.name) && !follower.language.parses(code)) return;
    this.isWatching = true;
    const loaded = await import("./own-way-watcher.ts").catch(() => undefined);
    if (!loaded) return;
    const watcher = (this.watcher.value = new loaded.OwnWayWatcher(session, course, follower, records));
    watcher.ways.subscribe(() => untracked(() => this.settle()));
  }

  private settle(): void {
    this.settledCode.value = this.session.code.peek();
    void this.watchForOwnWays();
    const { stepProgress } = this.comparison.peek();
    const done = this.follower.timeline.changes.filter(
      (change) => change.step && isDone(stepProgress.get(change)),
    );
    // An exercise is marked done by its check, or once the code has its answer and a later step too.
    const earned = done.filter((change) => change.step?.check === undefined || change !== done.at(-1));
    this.session.markDone(...earned.flatMap(({ step }) => step?.slug ?? []));
  }

  changeOf({ slug }: CourseStep): Change {
    return this.follower.changeFor(slug)!;
  }

  progressOf(step: CourseStep): StepProgress {
    return this.comparison.value.stepProgress.get(this.changeOf(step))!;
  }

  isTrying({ slug }: CourseStep): boolean {
    return this.watcher.value?.trying.value === slug;
  }

  /** Whether running has found no difference between the learner's lines and the step's. */
  seemsDone({ slug }: CourseStep): boolean {
    return this.watcher.value?.likely.value.has(slug) ?? false;
  }

  /** Lets the learner count a step as done, if nothing shows their lines to be wrong. */
  ownChoiceFor(step: CourseStep): (() => void) | undefined {
    const [{ faults }, watcher, { slug }] = [this.progressOf(step), this.watcher.value, step];
    const problem = this.session.runs.problem.value;
    const failing = problem?.code === this.code ? problem.line : undefined;
    if (step.check !== undefined || faults.some(({ isSlip, line }) => isSlip || line === failing))
      return undefined;
    const way = watcher?.likely.value.get(slug);
    if (way) return () => watcher?.keep(slug, way);
    return faults.every(isChoice) ? () => this.session.markDone(slug) : undefined;
  }

  private locate(step: CourseStep): StepLocation {
    this.settle();
    return locateStep(this.changeOf(step), this.progressOf(step), this.comparison.peek().inspection);
  }

  /** Shows a step's place in the editor, and gives what to say about it. */
  show(step: CourseStep): string {
    const { line, advice } = this.locate(step);
    this.session.reveal(line);
    if (isOutOfSight("#reader")) this.session.announce(advice);
    return advice;
  }

  async accept(step: CourseStep, { code }: Offer): Promise<void> {
    const { session } = this;
    if (code !== session.code.peek())
      await session.replaceCode(code, t("following.beforeStep", { chapter: step.chapter }));
    if (step.check === undefined) session.markDone(step.slug);
    // On a small screen the learner stays with the text, and finds the editor at the place when they turn to it.
    const pane = frontPane.peek();
    session.reveal(this.locate(step).line);
    bringToFront(pane);
    if (isOutOfSight(".code-pane")) session.announce(t("following.stepMade"));
  }
}
