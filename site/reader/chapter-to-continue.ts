import { matchChapters } from "../../runtime/course-history/outline.ts";
import type { CourseListing } from "../../runtime/contracts/course-history.ts";
import type { Progress } from "../storage/records.ts";

/**
 * A record without an outline does not say which version of the tutorial it refers to. This takes the newest
 * version that fits the record: in name, in number of steps, in date, and in having no done step further on.
 */
function likelyChapter({ name, outline, versions }: CourseListing, progress: Progress): number {
  const { chapter, doneSteps, stepCount, visitedAt, formerName = name } = progress;
  const furthest = Math.max(
    0,
    ...doneSteps.map((slug) => outline.findIndex(({ slugs }) => slugs.includes(slug))),
  );
  const possible = versions.filter(
    (version) =>
      version.name === formerName && version.stepCount === stepCount && chapter < version.chapters.length,
  );
  const dated = possible.filter(({ since }) => since <= visitedAt);
  // Rewriting a history can give every commit a date after the visit. The oldest version is then the nearest.
  const candidates = (dated.length > 0 ? dated : possible.toReversed()).map(
    ({ chapters }) => chapters[chapter]!,
  );
  return candidates.find((candidate) => candidate >= furthest) ?? candidates[0] ?? chapter;
}

/** The present number of the chapter that the learner last had open. */
export function chapterToContinue(course: CourseListing, progress: Progress): number {
  const { chapter, outline } = progress;
  const found = outline ? matchChapters(outline, course.outline)[chapter] : likelyChapter(course, progress);
  return Math.min(found ?? chapter, course.outline.length - 1);
}
