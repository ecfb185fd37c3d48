import { expect, test } from "vitest";
import { matchChapters } from "../../../runtime/course-history/outline.ts";

/** "Sky=a+b, Rest" is a chapter with two steps and one with none. */
const outline = (text) =>
  `Front, ${text}`.split(", ").map((chapter) => {
    const [title, slugs] = chapter.split("=");
    return { title, slugs: slugs?.split("+") ?? [] };
  });

test.each([
  ["inserted", "A=a, B, C=c", "New, A=a, Newer=n, B, C=c", [2, 4, 5]],
  ["removed", "A=a, B=b, C=c, D", "A=a, C=c", [1, 2, 2, 2]],
  ["retitled", "A=a, B, C=c", "New, X=a, Y, Z=c", [2, 3, 4]],
  ["moved", "A=a, B, C=c", "C=c, A=a, B", [2, 3, 1]],
  ["renumbered", "Part 1=a, Part 2=b", "Part 1=n, Part 2=a, Part 3=b", [2, 3]],
  ["renumbered, with no steps", "1. Sky, 2. Wind", "1. New, 2. Sky, 3. Wind", [2, 3]],
  ["split", "A=a+b, C=c", "X=a, Y=b, C=c", [1, 3]],
  ["joined", "A=a, B=b, C=c", "A=a+b, C=c", [1, 1, 2]],
  ["a step moved out", "A=a, B=b+c", "A=a+b, B=c", [1, 2]],
  ["a step renamed", "A=a, B=b", "New, A=a, B=z", [2, 3]],
  ["one title twice", "A=a, Try, B=b, Try", "N=n, Try, A=a, Try, B=b, Try", [3, 4, 5, 6]],
  ["one step twice", "A=a, B=a", "A=a, B=a", [1, 2]],
  ["one step and title twice", "A=a, A=a", "A=a, A=a", [1, 2]],
  ["all rewritten", "A, B, C", "X, Y", [1, 2, 2]],
])("chapters are followed: %s", (_, was, now, expected) => {
  expect(matchChapters(outline(was), outline(now))).toEqual([0, ...expected]);
});
