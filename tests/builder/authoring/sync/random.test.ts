import fc from "fast-check";
import { expect, it } from "vitest";
import { historyOf } from "../authoring.ts";
import { twoAuthors } from "./authors.ts";

/*
 * Each step owns one line, `ID = [VALUE, VALUE]`, with a value for each author to edit. Only a step's owner renames
 * it, and only steps that nobody edits are dropped, so the authors' changes never clash and any stop is a failure.
 * The model of a version is the set of events that it has seen; a sync gives both sides the union.
 */

const RUNS = Number(process.env.SYNC_RUNS ?? 6);
const SEED = process.env.SYNC_SEED ? { seed: Number(process.env.SYNC_SEED) } : {};
const KINDS = "add add insert edit edit rename drop move text amend fetch sync sync sync undoSync".split(" ");
const action = fc.record({
  who: fc.nat(1),
  kind: fc.constantFrom(...KINDS),
  pick: fc.nat(20),
  other: fc.nat(20),
});

function expected(events) {
  const [steps, words] = [new Map(), []];
  for (const { kind, id, ...event } of [...events].sort((a, b) => a.n - b.n)) {
    if (kind === "add") steps.set(id, { id, slug: id, values: ["a0", "b0"], ...event });
    if (kind === "edit") steps.get(id).values[event.who] = event.value;
    if (kind === "rename") steps.get(id).slug = event.slug;
    if (kind === "drop") steps.delete(id);
    if (kind === "text") words.push(event.words);
  }
  return { steps: [...steps.values()], words };
}

const lineOf = ({ id, values }) => `${id} = [${values.join(", ")}]`;

async function expectToHold(author, events) {
  const { steps, words } = expected(events);
  const { line, text } = await historyOf(author.path, "bird");
  const changes = line.flatMap(({ slug, code }, at) => {
    const [before, after] = [line[at - 1]?.code ?? "", code].map((all) => all.split("\n").filter(Boolean));
    const added = after.filter((own) => !before.includes(own));
    expect(after.length).toBe(before.length + added.length);
    return slug || added.length > 0 ? [`${slug}: ${added}`] : [];
  });
  expect(changes.sort()).toEqual(steps.map((step) => `${step.slug}: ${lineOf(step)}`).sort());
  expect(text.match(/(?<=\{\{< commit )\S+/g).sort()).toEqual(steps.map(({ slug }) => slug).sort());
  expect((text.match(/Words\d+/g) ?? []).sort()).toEqual(words.sort());
  expect(author.git("status", "--porcelain")).toBe("");
}

async function play(actions) {
  const first = ["one", "two", "three"].map((id, n) => ({
    kind: "add",
    id,
    n,
    owner: n % 2,
    spare: n === 1,
  }));
  const { ann, bob, remoteGit } = await twoAuthors(
    Object.fromEntries(first.map(({ id }) => [id, lineOf({ id, values: ["a0", "b0"] })])),
  );
  const [authors, seen, shared] = [[ann, bob], [new Set(first), new Set(first)], new Set(first)];
  let n = first.length;
  async function sync(who) {
    const { diagnostics, undoOn } = await authors[who].sync();
    expect(diagnostics.filter(({ code }) => code !== "name-left-behind")).toEqual([]);
    for (const event of seen[who]) shared.add(event);
    seen[who] = new Set(shared);
    await expectToHold(authors[who], shared);
    expect(remoteGit("rev-parse", "bird")).toBe(authors[who].tip());
    return undoOn;
  }
  for (const { who, kind, pick, other } of actions) {
    const [author, id] = [authors[who], `s${++n}`];
    const { steps } = expected(seen[who]);
    const among = (test) => steps.filter(test)[pick % steps.filter(test).length];
    const note = (event) => seen[who].add({ n, ...event });
    const line = lineOf({ id, values: ["a0", "b0"] });
    const [lasting, own, spare] = [
      among(({ spare }) => !spare),
      among(({ owner, spare }) => owner === who && !spare),
      among(({ owner, spare }) => owner === who && spare),
    ];
    if (kind === "add") await author.add(id, line);
    if (kind === "insert") {
      const code = `${(await author.steps())[lasting.slug]}${line}\n`;
      await author.change({ kind, slug: id, after: lasting.slug, code });
    }
    if (kind === "add" || kind === "insert") note({ kind: "add", id, owner: who, spare: other % 3 === 0 });
    if (kind === "edit") {
      const values = lasting.values.with(who, `v${n}`);
      await author.edit(lasting.slug, lineOf(lasting), lineOf({ ...lasting, values }));
      note({ kind, id: lasting.id, who, value: `v${n}` });
    }
    if (kind === "rename" && own) {
      await author.change({ kind, step: own.slug, slug: id });
      note({ kind, id: own.id, slug: id });
    }
    if (kind === "drop" && spare) {
      await author.change({ kind, step: spare.slug });
      note({ kind, id: spare.id });
    }
    if (kind === "move" && who === 0 && spare)
      await author.change({ kind, step: spare.slug, after: steps[other % steps.length].slug });
    if (kind === "text" || kind === "amend") {
      const above = who === 0 ? "An introduction." : "First words.";
      author.write({ "tutorial.md": author.read("tutorial.md").replace(above, `Words${n}\n\n${above}`) });
      author.git("commit", "-qa", ...(kind === "amend" ? ["--amend", "--no-edit"] : ["-m", "Write"]));
      note({ kind: "text", words: `Words${n}` });
    }
    if (kind === "fetch") author.git("fetch", "-q");
    if (kind === "sync") await sync(who);
    if (kind === "undoSync") {
      const before = new Set(seen[who]);
      if (await sync(who)) {
        await author.undo();
        await expectToHold(author, (seen[who] = before));
      }
    }
  }
  for (const who of [0, 1, 0]) await sync(who);
  expect(ann.tip()).toBe(bob.tip());
}

it("loses no step and no edit, whatever two authors do between syncs", { timeout: RUNS * 60_000 }, () =>
  fc.assert(fc.asyncProperty(fc.array(action, { minLength: 10, maxLength: 16 }), play), {
    numRuns: RUNS,
    endOnFailure: true,
    ...SEED,
  }),
);
