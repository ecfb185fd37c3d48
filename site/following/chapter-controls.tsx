import { render, type JSX } from "preact";
import type { Course, CourseStep } from "../../runtime/contracts/course.ts";
import { languageFor } from "../../runtime/following/languages.ts";
import { markDoneChapters } from "../reader/show-progress.ts";
import type { Session } from "../session/session.ts";
import { useLoaded } from "../ui/use-loaded.ts";
import { Exercise } from "./exercise.ts";
import { ExerciseBar } from "./ExerciseBar.tsx";
import { StepTracker } from "./step-tracker.ts";
import "./following.css";
import { HelpLevels, STEP } from "./help-levels.ts";
import { PreviewButton, StepBar } from "./StepBar.tsx";
import { TaskBar } from "./TaskBar.tsx";
import { t } from "../../locales/translate.ts";

function all(selector: string, within: Element): HTMLElement[] {
  return [...within.querySelectorAll<HTMLElement>(selector)];
}

/** How to read a patch, behind the "?" that the text of tutorials written for Pytch refers to. */
function PatchLegend(): JSX.Element {
  return (
    <details>
      <summary aria-label={t("following.patchKey")} title={t("following.patchKey")}>
        ?
      </summary>
      <p class="notice">{t("following.patchKeyText")}</p>
    </details>
  );
}

/** Downloads nothing until the learner has a name of their own. */
function OwnNames({
  tracker,
  ...props
}: {
  tracker: StepTracker;
  element: HTMLElement;
  step: CourseStep;
}): JSX.Element | null {
  const { names } = tracker;
  const loaded = useLoaded(
    async () => (names.differ ? import("./NamesNote.tsx") : undefined),
    [names.differ],
  );
  return loaded && "NamesNote" in loaded ? <loaded.NamesNote {...props} names={names} /> : null;
}

/** Adds controls to the steps, tasks and exercises of the chapter on show, and gives the elements that hold them. */
function addChapterControls(tracker: StepTracker, course: Course): HTMLElement[] {
  const { session } = tracker;
  const text = document.getElementById("chapter")!;
  const chapter = Number(text.dataset.chapter);
  const bars: HTMLElement[] = [];

  function addBar(owner: HTMLElement, name: string, label: string, content: JSX.Element): void {
    const bar = Object.assign(document.createElement("div"), { className: name });
    bar.setAttribute("role", "group");
    bar.setAttribute("aria-label", label);
    owner.classList.add("has-controls");
    render(content, owner.appendChild(bar));
    bars.push(bar);
  }

  function stepOf(element: HTMLElement): CourseStep | undefined {
    const revision = element.closest<HTMLElement>(".alternative")?.dataset.revision;
    const isExercise = element.closest(".exercise") !== null;
    const same = course.steps.filter(
      ({ slug, alternative, check }) =>
        slug === element.dataset.slug && alternative === revision && (check !== undefined) === isExercise,
    );
    return same.find((step) => step.chapter === chapter) ?? same[0];
  }

  const exercises = new Map<CourseStep, Exercise>();
  all(".exercise", text).forEach((element, index) => {
    const step = stepOf(element);
    if (!step) return;
    const exercise = new Exercise(tracker, step);
    exercises.set(step, exercise);
    const levels = new HelpLevels(all(":scope > *", element), `exercise ${chapter} ${index}`);
    addBar(element, "task-bar", t("following.exercise"), <ExerciseBar {...{ session, exercise, levels }} />);
  });

  all(STEP, text).forEach((element, index) => {
    const step = stepOf(element);
    if (!step) return;
    const content =
      step.alternative === undefined ? (
        <StepBar tracker={tracker} step={step} onApplied={() => void exercises.get(step)?.check()} />
      ) : (
        <div class="step-row">
          <p class="step-aside">{t("following.justToLook")}</p>
          <PreviewButton workspace={session} step={step} />
        </div>
      );
    addBar(
      element,
      "step-bar",
      t("following.stepNumber", { number: index + 1 }),
      <>
        {content}
        <OwnNames {...{ tracker, element, step }} />
      </>,
    );
  });

  all(".learner-task", text).forEach((element, index) => {
    const levels = new HelpLevels(all(":scope > .learner-task-help", element), `task ${chapter} ${index}`);
    const steps = levels.parts.map((part) =>
      all(STEP, part).flatMap((each) => (each.closest(".alternative") ? [] : (stepOf(each) ?? []))),
    );
    const label = t("following.taskNumber", { number: index + 1 });
    if (levels.parts.length > 0)
      addBar(element, "task-bar", label, <TaskBar {...{ tracker, levels, steps }} />);
  });
  const firstPatch = text.querySelector(":scope > .patch-container");
  if (firstPatch) {
    const key = Object.assign(document.createElement("div"), { className: "patch-legend" });
    firstPatch.prepend(key);
    render(<PatchLegend />, key);
    bars.push(key);
  }
  return bars;
}

export async function addControls(session: Session, course: Course): Promise<void> {
  const tracker = new StepTracker(session, course, await languageFor(session.engine.syntax));
  session.doneSteps.subscribe(() => markDoneChapters(session.page));
  let bars = addChapterControls(tracker, course);
  document.addEventListener("stepbook:chapter", () => {
    for (const bar of bars) render(null, bar);
    bars = addChapterControls(tracker, course);
  });
}
