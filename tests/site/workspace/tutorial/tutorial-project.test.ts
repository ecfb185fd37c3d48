import { expect, test } from "vitest";
import { startOf, updatedFor } from "../../../../site/workspace/tutorial/tutorial-project.ts";

const course = (initialCode, files) => ({
  ...{ name: "game", title: "Game", engine: "skulpt", programKind: "flat", initialCode },
  files: Object.entries(files).map(([name, sha256]) => ({ name, sha256, path: `project-assets/${name}` })),
});
const OLD = course("old", { "same.png": "1", "changed.png": "2", "dropped.png": "3", "deleted.png": "4" });
const NEW = course("new", {
  "same.png": "1",
  "changed.png": "5",
  "deleted.png": "4",
  "added.png": "6",
  "mine.png": "7",
});

test("an unchanged tutorial changes nothing", () => {
  expect(updatedFor(OLD, { ...startOf(OLD), code: "mine", assets: [] })).toBeUndefined();
});

test("code follows a changed tutorial only if the learner has not touched it", () => {
  expect(updatedFor(NEW, startOf(OLD)).code).toBe("new");
  expect(updatedFor(NEW, { ...startOf(OLD), code: "mine" }).code).toBe("mine");
});

test("files follow it too, but none is taken away, and the learner's choices stand", () => {
  const start = startOf(OLD);
  const assets = [
    ...start.assets.filter(({ name }) => name !== "deleted.png"),
    { name: "mine.png", key: "upload" },
  ];
  const updated = updatedFor(NEW, { ...start, assets });
  expect(Object.fromEntries(updated.assets.map(({ name, key }) => [name, key]))).toEqual({
    "same.png": "1",
    "changed.png": "5",
    "dropped.png": "3",
    "mine.png": "upload",
    "added.png": "6",
  });
});

test("the learner's crop stays on a file that follows the tutorial", () => {
  const crop = { originX: 0, originY: 0, width: 0.5, height: 1, scale: 2 };
  const start = startOf(OLD);
  const { assets } = updatedFor(NEW, { ...start, assets: start.assets.map((asset) => ({ ...asset, crop })) });
  expect(assets.find(({ name }) => name === "changed.png")).toMatchObject({ key: "5", crop });
});
