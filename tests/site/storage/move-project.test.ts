import { expect, test } from "vitest";
import { mergeMoved } from "../../../site/storage/move-project.ts";

const work = (code, changedAt, more = {}) => ({
  ...{ id: "tutorial:glider", code, assets: [], revision: code, changedAt, deleted: false },
  ...{ session: code, applied: { [code]: 1 }, tutorial: { name: "glider", code: "start", assets: [] } },
  ...more,
});
const from = (session, serial) => ({ session, applied: { [session]: serial } });

test.each([
  ["the later is kept", work("here", 1), work("moved", 2), ["moved", "here"]],
  ["the earlier becomes a snapshot", work("here", 2), work("moved", 1), ["here", "moved"]],
  ["starting code replaces nothing", work("here", 1), work("start", 2), ["here"]],
  ["starting code gives way", work("start", 2), work("moved", 1), ["moved"]],
  ["deleted work gives way", work("here", 1), work("moved", 2, { deleted: true }), ["here", "moved"]],
  ["an old tab types on", work("a", 1, from("tab", 1)), work("ab", 2, from("tab", 2)), ["ab"]],
  ["a stale journal", work("ab", 2, from("tab", 2)), work("a", 3, from("tab", 1)), ["ab"]],
])("work under two names: %s", (_, stored, moved, expected) => {
  const { project, snapshots } = mergeMoved(stored, moved, "reason", 5);
  expect([project, ...snapshots].map(({ code }) => code)).toEqual(expected);
});
