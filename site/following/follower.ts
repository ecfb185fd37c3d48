import { computed, signal } from "@preact/signals";
import type { Course, CourseStep } from "../../runtime/contracts/course.ts";
import { compare, isDone, type Standing } from "../../runtime/steps/compare/compare.ts";
import type { Grammar } from "../../runtime/steps/compare/grammar.ts";
import { Timeline, type Change } from "../../runtime/steps/compare/timeline.ts";
import type { Offer } from "../../runtime/steps/do-step/merge-step.ts";
import { bringToFront, frontPane } from "../ui/panes.ts";
import type { Session } from "../session/session.ts";
import { t } from "../../locales/translate.ts";
import { whereabouts, type Whereabouts } from "./whereabouts.ts";

/** A line that is still being typed should not be called wrong at every key. */
const PAUSE_MS = 350;

/** A small screen shows one pane at a time. Elsewhere a message would only cover the line that it is about. */
function isOutOfSight(selector: string): boolean {
  const pane = document.querySelector(selector);
  return !pane || getComputedStyle(pane).visibility === "hidden";
}

/** Knows how far the learner's code has come with each step, and makes steps for them. */
export class Follower {
  readonly timeline: Timeline;
  private readonly changes: ReadonlyMap<string | undefined, Change>;
  private readonly settledCode = signal("");
  private readonly comparison = computed(() =>
    compare(this.timeline, this.settledCode.value, this.session.doneSteps.value),
  );

  constructor(
    readonly session: Session,
    course: Course,
    grammar: Grammar,
  ) {
    const steps = course.steps.filter(({ alternative }) => alternative === undefined);
    this.timeline = new Timeline({ ...course, steps }, grammar);
    this.changes = new Map(this.timeline.changes.map((change) => [change.step?.slug, change]));
    this.settle();
    let pause: ReturnType<typeof setTimeout> | undefined;
    session.code.subscribe(() => {
      clearTimeout(pause);
      pause = setTimeout(() => this.settle(), PAUSE_MS);
    });
    // After a reset, the steps that were forgotten must not show as done for a moment more.
    session.doneSteps.subscribe(() => (this.settledCode.value = session.code.peek()));
  }

  /** The code that the standings are about. */
  get code(): string {
    return this.settledCode.value;
  }

  private settle(): void {
    this.settledCode.value = this.session.code.peek();
    const { standings } = this.comparison.peek();
    const done = this.timeline.changes.filter((change) => change.step && isDone(standings.get(change)));
    // An exercise waits for its check, unless the learner has the answer and has moved on.
    const earned = done.filter((change) => change.step?.check === undefined || change !== done.at(-1));
    this.session.markDone(...earned.flatMap(({ step }) => step?.slug ?? []));
  }

  changeOf({ slug }: CourseStep): Change {
    return this.changes.get(slug)!;
  }

  standingOf(step: CourseStep): Standing {
    return this.comparison.value.standings.get(this.changeOf(step))!;
  }

  private whereIs(step: CourseStep): Whereabouts {
    this.settle();
    return whereabouts(this.changeOf(step), this.standingOf(step), this.comparison.peek().inspection);
  }

  /** Shows a step's place in the editor, and gives what to say about it. */
  show(step: CourseStep): string {
    const { line, advice } = this.whereIs(step);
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
    session.reveal(this.whereIs(step).line);
    bringToFront(pane);
    if (isOutOfSight(".code-pane")) session.announce(t("following.stepMade"));
  }
}
