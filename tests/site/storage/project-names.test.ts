import { expect, test } from "vitest";
import { fingerprint } from "../../../runtime/text/fingerprint.ts";
import { numbered } from "../../../site/storage/project-names.ts";

const LONG = `${"x".repeat(197)}🪁`;

test.each([
  ["Maze", ["Kite"], "Maze"],
  ["Maze", ["Maze", "Maze 2"], "Maze 3"],
  ["Maze 2", ["Maze", "Maze 2"], "Maze 3"],
  ["Catch 22", ["Catch 22"], "Catch 22 2"],
  ["My maze", ["my  MAZE "], "My maze 2"],
  [LONG, [LONG], `${"x".repeat(197)} 2`],
])("%s among %j", (name, taken, expected) => {
  const others = taken.map((other) => ({ name: other }));
  expect(numbered(name, others)).toBe(expected);
});

test("the fingerprint in the id of a link's copy is FNV-1a, by its published values", () => {
  expect(["", "a", "foobar"].map(fingerprint)).toEqual([
    "cbf29ce484222325",
    "af63dc4c8601ec8c",
    "85944171f73967e8",
  ]);
});
