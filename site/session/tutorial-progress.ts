import { signal } from "@preact/signals";
import type { Course } from "../../runtime/contracts/course.ts";
import { outlineOf } from "../../runtime/course-history/outline.ts";
import type { PageData } from "../../runtime/contracts/page-data.ts";
import { readProgress, writeProgress } from "../storage/progress.ts";

const chapterShown = (): number => Number(document.getElementById("chapter")?.dataset.chapter ?? 0);

/** Where the learner is in a tutorial, and which steps they have done. */
export class TutorialProgress {
  readonly chapter = signal(chapterShown());
  readonly doneSteps = signal<ReadonlySet<string>>(new Set());

  constructor(
    private readonly page: PageData,
    private readonly course: Course,
  ) {
    this.readDoneSteps();
    addEventListener("storage", () => this.readDoneSteps());
    document.addEventListener("stepbook:chapter", ({ detail }) => (this.chapter.value = detail.chapter));
    // Viewing the front matter (chapter 0) neither starts a tutorial nor changes the chapter to continue at.
    this.chapter.subscribe((chapter) => chapter > 0 && this.record(this.doneSteps.peek()));
  }

  private get mainSteps(): string[] {
    return [...new Set(this.course.steps.filter((step) => !step.alternative).map(({ slug }) => slug))];
  }

  private readDoneSteps(): void {
    const saved = readProgress(this.page).get(this.course.name)?.doneSteps;
    const shown = this.doneSteps.peek();
    if (saved && (saved.length !== shown.size || saved.some((slug) => !shown.has(slug)))) {
      this.doneSteps.value = new Set(saved);
    }
  }

  private record(done: ReadonlySet<string>): void {
    const { page, course, mainSteps } = this;
    const chapter = this.chapter.peek();
    const here = { chapter, outline: outlineOf(course), stepCount: mainSteps.length };
    const earlier = chapter === 0 ? readProgress(page).get(course.name) : undefined;
    writeProgress(page, course.name, {
      ...(earlier ?? here),
      doneSteps: mainSteps.filter((slug) => done.has(slug)),
      // A record without an outline keeps its date, which shows which version of the tutorial it refers to.
      visitedAt: earlier && !earlier.outline ? earlier.visitedAt : Date.now(),
    });
    this.doneSteps.value = done;
  }

  markDone(slugs: readonly string[]): void {
    const done = this.doneSteps.peek();
    if (slugs.some((slug) => !done.has(slug))) this.record(new Set([...done, ...slugs]));
  }

  forgetDoneSteps(): void {
    this.record(new Set());
  }
}
