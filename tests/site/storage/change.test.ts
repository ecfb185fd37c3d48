import fc from "fast-check";
import { expect, test } from "vitest";
import { applyChange, combine } from "../../../site/storage/change.ts";
import { newProject } from "../../../site/storage/records.ts";

const START = newProject({ name: "Game", engine: "skulpt", programKind: "flat", code: "start", assets: [] });

let clock = 0;
function typed(session, shown, code) {
  const at = ++clock;
  return {
    session,
    serial: at,
    at,
    project: { ...shown, code, revision: `r${at}` },
    after: shown.revision,
    snapshots: [],
  };
}
const saved = (stored, change) => applyChange(stored, change).project;
const summary = ({ project, snapshots }) => [
  project.code,
  project.clashed,
  ...snapshots.map(({ cause, code }) => `${cause}: ${code}`),
];

test("a session's own typing takes no snapshots, and another's first change takes one", () => {
  const first = saved(undefined, typed("a", START, "one"));
  expect(summary(applyChange(first, typed("a", first, "two")))).toEqual(["two", false]);
  expect(summary(applyChange(first, typed("b", first, "two")))).toEqual(["two", false, "earlier-visit: one"]);
});

test("of two changes made without sight of each other, the later is kept and the earlier shelved", () => {
  const [early, late] = [typed("a", START, "early"), typed("b", START, "late")];
  for (const [first, second] of [
    [early, late],
    [late, early],
  ]) {
    expect(summary(applyChange(saved(undefined, first), second))).toEqual(["late", true, "other-tab: early"]);
  }
});

test("a journal entry that was already applied changes nothing", () => {
  const change = typed("a", START, "old");
  const stored = saved(saved(undefined, change), typed("b", change.project, "new"));
  expect(applyChange(stored, change)).toEqual({ project: stored, snapshots: [] });
});

test("renaming in a stale tab leaves the work alone, and typing in one leaves the name", () => {
  const stored = saved(undefined, typed("a", START, "one"));
  const renamed = saved(stored, {
    session: "b",
    serial: 1,
    at: ++clock,
    project: START,
    details: { name: "Mine" },
    snapshots: [],
  });
  expect(renamed).toMatchObject({ name: "Mine", code: "one" });
  expect(saved(renamed, typed("a", stored, "two"))).toMatchObject({ name: "Mine", code: "two" });
});

test("however tabs type, save, replay one another's journals and catch up, each one's last words are kept", () => {
  const moves = fc.array(fc.tuple(fc.constantFrom("type", "save", "replay", "catch up"), fc.nat(2)), {
    maxLength: 40,
    size: "max",
  });
  const nothingLost = (sequence) => {
    const tabs = ["a", "b", "c"].map((session) => ({ session, shown: START, waiting: [], last: undefined }));
    const history = new Set();
    let stored;
    const commit = (change) => {
      const outcome = applyChange(stored, change);
      stored = outcome.project;
      for (const { code } of outcome.snapshots) history.add(code);
    };
    for (const [move, index] of [...sequence, ["save", 0], ["save", 1], ["save", 2]]) {
      const tab = tabs[index];
      if (move === "type") {
        const change = typed(tab.session, tab.shown, (tab.last = `${tab.session} ${clock}`));
        const combined = tab.waiting.length > 0 && combine(tab.waiting.at(-1), change);
        tab.waiting = combined ? tab.waiting.with(-1, combined) : [...tab.waiting, change];
        tab.shown = change.project;
      } else if (move === "catch up") tab.shown = tab.waiting.reduce(saved, stored) ?? tab.shown;
      else (move === "save" ? tab.waiting.splice(0) : tab.waiting).forEach(commit);
    }
    for (const { last } of tabs.filter((tab) => tab.last)) expect([stored.code, ...history]).toContain(last);
  };
  fc.assert(fc.property(moves, nothingLost), { numRuns: 2000 });
});
