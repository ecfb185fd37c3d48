import { expect, test } from "vitest";
import { chapterToContinue } from "../../../site/reader/chapter-to-continue.ts";

/** At time 20 it was renamed, at 30 it gained a first chapter, and at 40 a last step. */
const course = {
  name: "glider",
  outline: [[], [], ["a"], ["b"], ["c"]].map((slugs, number) => ({ title: `${number}`, slugs })),
  versions: [
    { name: "glider", since: 40, stepCount: 3, chapters: [0, 1, 2, 3, 4] },
    { name: "glider", since: 30, stepCount: 2, chapters: [0, 1, 2, 3] },
    { name: "glider", since: 20, stepCount: 2, chapters: [0, 2, 3] },
    { name: "kite", since: 10, stepCount: 2, chapters: [0, 2, 3] },
  ],
};

test.each([
  ["its date, before the change", { visitedAt: 25 }, 2],
  ["its date, after the change", { visitedAt: 35 }, 1],
  ["a step that it has done", { doneSteps: ["a"] }, 2],
  ["the name that it was saved under", { formerName: "kite" }, 2],
  ["its number of steps", { stepCount: 3, doneSteps: ["a", "b"] }, 1],
  ["a date before every commit", { visitedAt: 5 }, 2],
  ["its number, if no text fits", { stepCount: 9, chapter: 7 }, 4],
])("a record of release 1 is placed by %s", (_, record, expected) => {
  const progress = { chapter: 1, doneSteps: [], stepCount: 2, visitedAt: 50, ...record };
  expect(chapterToContinue(course, progress)).toBe(expected);
});
