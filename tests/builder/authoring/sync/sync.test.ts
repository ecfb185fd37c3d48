import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { ProjectHistory } from "../../../../builder/history/project-history.ts";
import { withRepository } from "../../../../builder/git/open.ts";
import { GIT_IDENTITY } from "../../../support/cli.ts";
import { writeFiles } from "../../../support/scratch.ts";
import { faultCodes, faults } from "../authoring.ts";
import { twoAuthors } from "./authors.ts";

const FIRST = ["costume", "speed", "move"];
const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);
const forgetReflogs = ({ path }) => rmSync(join(path, ".git/logs"), { recursive: true });

async function syncAll(...authors) {
  for (const author of [...authors, authors[0]]) expect(codes(await author.sync())).toEqual([]);
  expect(new Set(authors.map((author) => author.tip())).size).toBe(1);
}

function hook(path, script) {
  writeFiles("/", { [path]: `#!/bin/sh\n${script}\n` });
  chmodSync(path, 0o755);
}

describe("merging", () => {
  it("keeps a pushed step that the other author fetched before replacing a word", async () => {
    const { ann, bob } = await twoAuthors();
    await ann.add("jump");
    ann.git("push", "-q");
    bob.git("fetch", "-q");
    await bob.change({ kind: "replace", old: "bird.png", new: "cat.png", wholeWords: false });
    await syncAll(bob, ann);
    expect(await ann.slugs()).toEqual([...FIRST, "jump"]);
    expect((await ann.steps()).costume).toBe('costume = "cat.png"\n');
    expect(ann.read("code.py")).toBe('costume = "cat.png"\nspeed = 3\nmove(speed)\njump()\n');
  });

  it("puts the remote's new steps first, in the history, the code and the text, and keeps their commits", async () => {
    const { ann, bob } = await twoAuthors();
    await ann.add("jump", "jump()", { chapter: "More" });
    await bob.add("duck", "duck()", { chapter: "More" });
    const pushed = ann.tip();
    await syncAll(ann, bob);
    expect(bob.tip("bird^")).toBe(pushed);
    expect(bob.read("code.py")).toMatch(/\njump\(\)\nduck\(\)\n$/);
    expect(bob.read("tutorial.md")).toMatch(
      /move >}}\n\n## More\n\n{{< commit jump >}}\n\n{{< commit duck >}}\n$/,
    );
  });

  it("carries a rename and a move over an edit and a drop", async () => {
    const { ann, bob } = await twoAuthors({ a: "a = 1", b: "b = 2", c: "c = 3", d: "d = 4" });
    await ann.change({ kind: "rename", step: "a", slug: "first" });
    await ann.change({ kind: "move", step: "d", after: "first" });
    await bob.edit("a", "1", "10");
    await bob.edit("d", "4", "40");
    await bob.change({ kind: "drop", step: "c" });
    await syncAll(ann, bob);
    expect(Object.entries(await ann.steps())).toEqual([
      ["first", "a = 10\n"],
      ["d", "a = 10\nd = 40\n"],
      ["b", "a = 10\nb = 2\nd = 40\n"],
    ]);
    expect(ann.read("tutorial.md").match(/(?<=commit )\w+/g)).toEqual(["first", "d", "b"]);
  });

  it("follows git's own amend and rebase", async () => {
    const { ann, bob } = await twoAuthors();
    ann.write({ "code.py": ann.read("code.py").replace("move(", "glide(") });
    ann.git("commit", "-qa", "--amend", "-m", "{#move} Glide");
    bob.git("switch", "-qd", "bird~2");
    bob.git("commit", "-q", "--amend", "-m", "{#costume} Dress up");
    bob.git("rebase", "-q", "--onto", "HEAD", "bird~2", "bird");
    await syncAll(ann, bob);
    expect(bob.git("log", "--format=%s")).toBe("{#move} Glide\n{#speed}\n{#costume} Dress up\n{base} Start");
    expect(bob.read("code.py")).toContain("glide(speed)");
  });

  it("passes on the undoing of an edit that was already shared", async () => {
    const { ann, bob } = await twoAuthors();
    await ann.edit("speed", "3", "4");
    await syncAll(ann, bob);
    await ann.undo();
    await bob.add("jump");
    await syncAll(ann, bob);
    expect((await bob.steps()).jump).toContain("speed = 3");
  });

  it.each([["before"], ["before and after"]])(
    "passes on an undone drop when syncs %s it are undone too",
    async (when) => {
      const { ann, bob } = await twoAuthors();
      await bob.add("jump");
      await syncAll(bob, ann);
      await ann.change({ kind: "drop", step: "costume" });
      await syncAll(ann, bob);
      await bob.add("duck");
      await bob.sync();
      if (when !== "before") {
        await ann.sync();
        await ann.undo();
      }
      await ann.undo();
      await ann.undo();
      expect(await ann.slugs()).toEqual(FIRST);
      await syncAll(ann, bob);
      expect(await bob.slugs()).toEqual([...FIRST, "jump", "duck"]);
    },
  );

  it("follows a renamed folder and keeps CRLF line ends", async () => {
    const { ann, bob } = await twoAuthors();
    ann.commit("Save on Windows", { "tutorial.md": ann.read("tutorial.md").replaceAll("\n", "\r\n") });
    ann.git("mv", "bird", "parrot");
    ann.git("commit", "-qm", "Rename");
    await bob.add("jump");
    await syncAll(ann, bob);
    expect(bob.git("ls-files")).toBe("parrot/code.py\nparrot/summary.md\nparrot/tutorial.md");
    expect(bob.read("../parrot/tutorial.md")).toContain("\r\n\r\n{{< commit jump >}}\r\n");
  });

  it("warns of a name that one side replaced and the other's new step uses", async () => {
    const { ann, bob } = await twoAuthors();
    await ann.add("faster", "print(speed)");
    await ann.sync();
    await bob.change({ kind: "replace", old: "speed", new: "pace", wholeWords: true });
    expect((await bob.sync()).diagnostics).toMatchObject([
      { message: expect.stringMatching(/"speed".*#faster/) },
    ]);
  });

  it("keeps each author's assets with their credits", async () => {
    const { ann, bob } = await twoAuthors();
    ann.write({ "project-assets/a.txt": "a" });
    await ann.add("jump", "jump()", { credit: "By Ann" });
    bob.write({ "project-assets/b.txt": "b" });
    await bob.add("duck", "duck()", { credit: "By Bob" });
    await bob.edit("speed", "3", "4");
    await syncAll(ann, bob);
    const { tutorial } = await withRepository(ann.path, (repository) =>
      ProjectHistory.read(repository, "bird"),
    );
    expect(tutorial.credits.map(({ paths, markdown }) => `${paths} ${markdown}`)).toEqual([
      "project-assets/a.txt By Ann",
      "project-assets/b.txt By Bob",
    ]);
  });

  it("carries side branches along, whichever side made or changed them", async () => {
    const { ann, bob, remoteGit } = await twoAuthors();
    const addOnSide = (author, slug) => {
      author.commit(`{#${slug}}`, { "code.py": `${author.read("code.py")}${slug}()\n` });
      author.git("switch", "-q", "bird");
    };
    ann.git("switch", "-qc", "other-way", "bird^");
    addOnSide(ann, "glide");
    ann.commit("Offer it", { "tutorial.md": `${ann.read("tutorial.md")}\n{{< alternative other-way >}}\n` });
    await bob.edit("speed", "3", "4");
    await syncAll(bob, ann);
    expect((await ann.steps("other-way")).glide).toBe('costume = "bird.png"\nspeed = 4\nglide()\n');

    await bob.edit("costume", "bird", "cat");
    ann.git("switch", "-q", "other-way");
    addOnSide(ann, "soar");
    await syncAll(bob, ann);
    expect((await bob.steps("other-way")).soar).toBe('costume = "cat.png"\nspeed = 4\nglide()\nsoar()\n');
    expect(remoteGit("rev-parse", "other-way~2")).toBe(remoteGit("rev-parse", "bird~2"));
  });

  it("merges the list of tutorials, and says which of them the remote lacks", async () => {
    const { ann, bob } = await twoAuthors();
    const entry = (name) => `- name: The ${name}\n  tip-commit: ${name}\n`;
    ann.git("switch", "-q", "--orphan", "release-recipes");
    ann.commit("List bird", { "../index.yaml": entry("bird") });
    await ann.sync();
    await bob.sync("release-recipes");
    bob.git("switch", "-q", "release-recipes");
    bob.git("branch", "fish", "bird");
    ann.commit("List cat", { "../index.yaml": entry("bird") + entry("cat") });
    bob.commit("List fish", { "../index.yaml": entry("bird") + entry("fish") });
    await ann.sync();
    expect(codes(await bob.sync("bird"))).toEqual(["recipes-differ"]);
    expect(codes(await bob.sync())).toEqual(["tutorial-not-shared"]);
    expect(bob.read("../index.yaml")).toBe(entry("bird") + entry("cat") + entry("fish"));
  });
});

describe("conflicts", () => {
  async function bothEditSpeed() {
    const authors = await twoAuthors();
    await authors.ann.edit("speed", "3", "4");
    await authors.ann.sync();
    await authors.bob.edit("speed", "3", "5");
    await authors.bob.add("jump");
    return authors;
  }

  it("moves nothing, asks once, and goes on though the remote has moved meanwhile", async () => {
    const { ann, bob, remoteGit } = await bothEditSpeed();
    const before = bob.tip();
    expect(await faultCodes(bob.sync())).toEqual(["conflict"]);
    expect(await faultCodes(bob.sync())).toEqual(["change-pending"]);
    await bob.abandon();
    const [conflict] = await faults(bob.sync());
    expect([bob.tip(), remoteGit("rev-parse", "bird")]).toEqual([before, ann.tip()]);
    const marked = readFileSync(conflict.file, "utf8");
    expect(marked).toContain("<<<<<<< yours\nspeed = 5\n=======\nspeed = 4\n>>>>>>> origin\n");
    expect(await faultCodes(bob.settle(conflict, marked))).toEqual(["conflict"]);
    await ann.add("duck");
    await ann.sync();
    await bob.settle(conflict, 'costume = "bird.png"\nspeed = 6\n');
    await syncAll(ann, bob);
    expect(ann.read("code.py")).toBe('costume = "bird.png"\nspeed = 6\nmove(speed)\nduck()\njump()\n');
  });

  it("does not ask again after the sync is undone", async () => {
    const { ann, bob } = await bothEditSpeed();
    const before = bob.tip();
    await bob.settle((await faults(bob.sync()))[0], 'costume = "bird.png"\nspeed = 6\n');
    await bob.undo();
    expect([bob.tip(), await bob.warnings()]).toEqual([before, ["behind-remote"]]);
    await bob.add("duck");
    await syncAll(bob, ann);
    expect(ann.read("code.py")).toBe('costume = "bird.png"\nspeed = 6\nmove(speed)\njump()\nduck()\n');
  });

  it.each([
    ["keeps", "speed = 4\n", FIRST],
    ["drops", "", ["costume", "move"]],
  ])("%s a step that one side dropped and the other edited, as the author says", async (_, line, slugs) => {
    const { ann, bob } = await twoAuthors();
    await ann.edit("speed", "3", "4");
    await ann.sync();
    await bob.change({ kind: "drop", step: "speed" });
    const [conflict] = await faults(bob.sync());
    expect(conflict.message).toContain("you dropped {#speed}, which origin changed");
    await bob.settle(conflict, `costume = "bird.png"\n${line}`);
    expect(await bob.slugs()).toEqual(slugs);
    expect(bob.read("code.py")).toBe(`costume = "bird.png"\n${line}move(speed)\n`);
  });

  it("asks about a message, the text and an asset in turn", async () => {
    const { ann, bob } = await twoAuthors();
    for (const [author, name] of [
      [ann, "Ann"],
      [bob, "Bob"],
    ]) {
      await author.change({ kind: "edit", step: "speed", message: name });
      const text = author.read("tutorial.md").replace("First", name);
      author.commit(`Draw\n\nBy ${name}`, { "tutorial.md": text, "project-assets/a.png": `\0${name}` });
    }
    await ann.sync();
    const [asset] = await faults(bob.sync());
    expect(readFileSync(join(dirname(asset.file), "theirs-a.png"), "utf8")).toBe("\0Ann");
    expect(await faults(bob.settle(asset, "both\n"))).toEqual([asset]);
    const [text] = await faults(bob.settle(asset, "keep your project-assets/a.png\n"));
    const [message] = await faults(bob.settle(text, bob.read("tutorial.md").replace("Bob", "Our")));
    await bob.settle(message, "{#speed} Ours\n");
    await syncAll(ann, bob);
    expect(ann.read("project-assets/a.png")).toBe("\0Bob");
    expect(ann.read("tutorial.md")).toContain("Our words");
    expect(ann.git("log", "--format=%s")).toContain("{#speed} Ours");
    const { tutorial } = await withRepository(ann.path, (repository) =>
      ProjectHistory.read(repository, "bird"),
    );
    expect(tutorial.credits.at(-1).markdown).toBe("By Bob");
  });

  it("asks for the order when both move one step", async () => {
    const { ann, bob } = await twoAuthors({ a: "a = 1", b: "b = 2", c: "c = 3" });
    await ann.change({ kind: "move", step: "b", after: "base" });
    await ann.sync();
    await bob.change({ kind: "move", step: "b", after: "c" });
    const [order] = await faults(bob.sync());
    const lines = readFileSync(order.file, "utf8").split("\n");
    await bob.settle(
      order,
      ["a", "c", "b"].map((slug) => lines.find((l) => l.includes(`{#${slug}}`))).join("\n"),
    );
    expect(await bob.slugs()).toEqual(["a", "c", "b"]);
    expect(bob.read("tutorial.md").match(/(?<=commit )\w+/g)).toEqual(["a", "c", "b"]);
  });

  it("refuses two different steps with one slug", async () => {
    const { ann, bob } = await twoAuthors();
    await ann.add("jump", "hop()");
    await ann.sync();
    await bob.add("jump", "leap()");
    bob.git("commit", "-q", "--amend", "--no-edit", "--author", "Bob <bob@example.com>");
    expect(await faultCodes(bob.sync())).toEqual(["repeated-slug"]);
    await bob.change({ kind: "rename", step: "jump", slug: "leap" });
    await bob.sync();
    expect(await bob.slugs()).toEqual([...FIRST, "jump", "leap"]);
  });

  it("leaves uncommitted work alone, and stops before pushing if it is in the way", async () => {
    const { ann, bob, remoteGit } = await twoAuthors();
    await ann.edit("speed", "3", "4");
    await ann.sync();
    await bob.add("jump");
    bob.write({ "code.py": "typing\n", "summary.md": "typing\n" });
    expect(await faultCodes(bob.sync())).toEqual(["uncommitted-work"]);
    expect([bob.read("code.py"), remoteGit("rev-parse", "bird")]).toEqual(["typing\n", ann.tip()]);
    bob.git("checkout", "bird/code.py");
    await syncAll(bob, ann);
    expect(bob.read("summary.md")).toBe("typing\n");
  });
});

describe("the common version", () => {
  it("is found in a clone that keeps no reflog", async () => {
    const { ann, clone } = await twoAuthors();
    const cat = clone("cat", "-c", "core.logAllRefUpdates=false");
    await ann.edit("costume", "bird", "cat");
    await ann.sync();
    cat.git("fetch", "-q");
    await cat.edit("speed", "3", "4");
    await syncAll(cat, ann);
    expect(ann.read("code.py")).toBe('costume = "cat.png"\nspeed = 4\nmove(speed)\n');
  });

  it("is found from the undo notes and the remote's record when the reflogs are gone", async () => {
    const { ann, bob } = await twoAuthors();
    await ann.edit("costume", "bird", "cat");
    await ann.sync();
    await bob.edit("speed", "3", "4");
    bob.git("fetch", "-q");
    forgetReflogs(bob);
    await bob.sync();
    expect(bob.read("code.py")).toBe('costume = "cat.png"\nspeed = 4\nmove(speed)\n');
  });

  it("is asked for when nothing records it", async () => {
    const { ann, bob } = await twoAuthors();
    await ann.edit("speed", "3", "4");
    ann.git("push", "-qf");
    await bob.edit("speed", "3", "5");
    bob.git("fetch", "-q");
    forgetReflogs(bob);
    rmSync(join(bob.path, ".git/stepbook"), { recursive: true });
    const [conflict] = await faults(bob.sync());
    expect(conflict.message).toMatch(/\{#speed\}.* is not known/);
    await bob.settle(conflict, 'costume = "bird.png"\nspeed = 6\n');
    expect(bob.read("code.py")).toBe('costume = "bird.png"\nspeed = 6\nmove(speed)\n');
  });

  it("does not exist for tutorials that were started separately", async () => {
    const { bob } = await twoAuthors();
    bob.git("switch", "-q", "--orphan", "mine");
    bob.commit("{base} Mine", { "code.py": "", "tutorial.md": "# Mine\n" });
    bob.git("commit", "-q", "--amend", "--no-edit", "--date", "2020-01-01T12:00:00Z");
    bob.git("branch", "-M", "bird");
    expect(await faultCodes(bob.sync())).toEqual(["no-common-version"]);
  });

  it.each([["undo"], ["reset"]])("goes back with %s, so the other author's work survives", async (how) => {
    const { ann, bob } = await twoAuthors();
    await ann.add("jump");
    await ann.sync();
    const before = bob.tip();
    await bob.sync();
    await (how === "undo" ? bob.undo() : bob.git("reset", "-q", "--hard", before));
    await bob.edit("speed", "3", "4");
    await syncAll(bob, ann);
    expect((await ann.steps()).jump).toContain("speed = 4");
  });

  it("is an older one after a forced push, whose victim gets their step and edit back", async () => {
    const { ann, bob } = await twoAuthors();
    await ann.add("jump");
    await ann.edit("speed", "3", "4");
    await ann.sync();
    bob.git("fetch", "-q");
    await bob.change({ kind: "replace", old: "bird.png", new: "cat.png", wholeWords: false });
    bob.git("push", "-q", "--force-with-lease");
    expect(codes(await ann.sync())).toEqual(["work-overwritten"]);
    await syncAll(bob, ann);
    expect((await bob.steps()).jump).toBe('costume = "cat.png"\nspeed = 4\nmove(speed)\njump()\n');
  });

  it("is not an older one when the last commit was dropped and synced", async () => {
    const { ann, bob } = await twoAuthors();
    await ann.add("jump");
    await syncAll(ann, bob);
    bob.git("rebase", "-q", "--onto", "bird^", "bird");
    await syncAll(bob, ann);
    expect(await ann.slugs()).toEqual(FIRST);
  });
});

describe("a repeated slug", () => {
  async function rebased() {
    const authors = await twoAuthors();
    const { ann, bob } = authors;
    await ann.edit("move", "move(", "glide(");
    await ann.sync();
    await bob.edit("costume", "bird", "cat");
    expect(() => bob.git("pull", "-q", "--rebase")).toThrow();
    expect((await faults(bob.sync("bird")))[0].hint).toMatch(
      /`git rebase --abort`, then run `stepbook sync`$/,
    );
    for (let left = 3; left > 0 && !bob.git("branch", "--show-current"); left--) {
      bob.write({ "code.py": 'costume = "cat.png"\nspeed = 3\nglide(speed)\n' });
      bob.git("add", "-A");
      spawnSync("git", ["rebase", "--continue"], {
        cwd: bob.path,
        env: { ...process.env, ...GIT_IDENTITY, GIT_EDITOR: "true" },
      });
    }
    expect(bob.git("log", "--format=%s").match(/#costume/g)).toHaveLength(2);
    return authors;
  }

  it.each([["kept"], ["pushed"]])(
    "from a pull --rebase that was %s is repaired where it was made",
    async (how) => {
      const { ann, bob } = await rebased();
      bob.commit("{#duck}", { "code.py": `${bob.read("code.py")}duck()\n` });
      if (how === "pushed") {
        bob.git("push", "-q");
        expect(await faultCodes(ann.sync())).toEqual(["repeated-slug"]);
      }
      expect(codes(await bob.sync())).toEqual(["self-merge-repaired"]);
      await syncAll(ann, bob);
      expect(ann.git("log", "--format=%s")).toBe("{#duck}\n{#move}\n{#speed}\n{#costume}\n{base} Start");
      expect((await ann.steps()).costume).toBe('costume = "cat.png"\n');
      expect(ann.read("code.py")).toBe('costume = "cat.png"\nspeed = 3\nglide(speed)\nduck()\n');
    },
  );

  it.each([["here"], ["at the remote"]])("%s stops the sync, with a command that mends it", async (where) => {
    const { ann, bob, remoteGit } = await twoAuthors();
    bob.commit("{#speed} Again", { "code.py": `${bob.read("code.py")}speed = 4\n` });
    if (where !== "here") bob.git("push", "-q");
    const [author, before] = [where === "here" ? bob : ann, remoteGit("rev-parse", "bird")];
    const [{ code, hint }] = await faults(author.sync());
    expect([code, remoteGit("rev-parse", "bird")]).toEqual(["repeated-slug", before]);
    for (const [, command] of hint.matchAll(/`git ((?:switch|reset|push) .+?)`/g))
      author.git(...command.split(" "));
    await syncAll(author);
    expect(author.git("log", "--format=%s")).not.toContain("Again");
  });
});

describe("a merge made by git pull", () => {
  async function pulled() {
    const authors = await twoAuthors();
    const { ann, bob } = authors;
    ann.commit("{#jump}", { "code.py": `${ann.read("code.py")}jump()\n` });
    ann.git("push", "-q");
    await bob.edit("costume", "bird", "cat");
    bob.git("pull", "-q", "--no-rebase", "-Xtheirs");
    return authors;
  }

  it.each([["its author"], ["the other author"], ["a new clone"]])("is repaired by %s", async (who) => {
    const { ann, bob, clone } = await pulled();
    await bob.add("duck");
    expect(await bob.warnings()).toEqual(["self-merge"]);
    if (who !== "its author") bob.git("push", "-q");
    const mender = who === "its author" ? bob : who === "a new clone" ? clone("cat") : ann;
    if (who === "a new clone") {
      const [conflict] = await faults(mender.sync());
      await mender.settle(conflict, 'costume = "cat.png"\n');
    } else expect(codes(await mender.sync())).toEqual(["self-merge-repaired"]);
    await syncAll(ann, bob);
    expect(await bob.slugs()).toEqual([...FIRST, "jump", "duck"]);
    expect(bob.read("code.py")).toBe('costume = "cat.png"\nspeed = 3\nmove(speed)\njump()\nduck()\n');
    expect([bob.git("rev-list", "--merges", "HEAD"), await bob.warnings()]).toEqual(["", []]);
  });

  it("keeps what was written in the merge itself", async () => {
    const { bob } = await pulled();
    const summary = `${bob.read("summary.md")}More.\n`;
    bob.write({ "summary.md": summary });
    bob.git("commit", "-qa", "--amend", "-m", "Merged");
    await bob.settle((await faults(bob.sync()))[0], summary);
    expect([bob.read("summary.md"), await bob.slugs()]).toEqual([summary, [...FIRST, "jump"]]);
  });

  it("is left alone if it brought only text, and the branch is then not behind", async () => {
    const { ann, bob } = await twoAuthors();
    ann.commit("Reword", { "summary.md": "# Bird\n\nBetter.\n" });
    ann.git("push", "-q");
    await bob.add("jump");
    bob.git("pull", "-q", "--no-rebase");
    const merge = bob.tip();
    expect(await bob.warnings()).toEqual([]);
    await syncAll(bob, ann);
    expect(ann.tip()).toBe(merge);
  });

  it("is not seen in the merge of another branch, even after an edit", async () => {
    const { bob } = await twoAuthors();
    bob.git("switch", "-qc", "art");
    bob.commit("Draw", { "project-assets/a.txt": "a" });
    bob.git("switch", "-q", "bird");
    bob.git("merge", "-q", "--no-ff", "-m", "Bring in the art", "art");
    await bob.edit("speed", "3", "4");
    expect(await bob.warnings()).toEqual([]);
  });
});

describe("the remote", () => {
  it("gets a new branch, and gives one that was never fetched", async () => {
    const { ann, clone } = await twoAuthors();
    const cat = clone("cat", "--single-branch");
    ann.git("switch", "-qc", "ann/fish");
    await ann.sync();
    expect(ann.git("rev-parse", "--abbrev-ref", "@{upstream}")).toBe("origin/ann/fish");
    await cat.sync("ann/fish");
    expect(cat.tip("refs/heads/ann/fish")).toBe(ann.tip());
    expect(await faultCodes(cat.sync("nothing"))).toEqual(["unknown-revision"]);
  });

  it("may move between the fetch and the push", async () => {
    const { ann, bob } = await twoAuthors();
    await ann.edit("costume", "bird", "cat");
    await ann.sync();
    await ann.add("jump");
    await bob.edit("speed", "3", "4");
    const [before, script] = [bob.tip(), join(bob.path, ".git/hooks/pre-push")];
    hook(script, `rm "$0"; unset GIT_DIR; git -C '${ann.path}' push -q`);
    expect(codes(await bob.sync())).toEqual([]);
    expect(existsSync(script)).toBe(false);
    expect((await bob.steps()).jump).toBe('costume = "cat.png"\nspeed = 4\nmove(speed)\njump()\n');
    await bob.undo();
    expect(bob.tip()).toBe(before);
  });

  it("may be missing or out of reach", async () => {
    const { bob, remote } = await twoAuthors();
    renameSync(remote, `${remote}.gone`);
    expect(await faultCodes(bob.sync())).toEqual(["fetch-failed"]);
    bob.git("remote", "remove", "origin");
    expect(await faultCodes(bob.sync())).toEqual(["no-remote"]);
  });

  it("may refuse the push, and nothing is lost by then", async () => {
    const { ann, bob, remote } = await twoAuthors();
    await ann.add("jump");
    await ann.sync();
    await bob.edit("speed", "3", "4");
    hook(join(remote, "hooks/pre-receive"), "echo This branch is protected; exit 1");
    const { diagnostics } = await bob.sync();
    expect(diagnostics).toMatchObject([
      { code: "push-refused", message: expect.stringContaining("protected") },
    ]);
    expect(await bob.warnings()).toEqual([]);
    // This one takes branches, but no record.
    writeFileSync(join(remote, "hooks/pre-receive"), "#!/bin/sh\n! grep -q refs/stepbook\n");
    await ann.add("duck");
    await syncAll(ann, bob);
    expect(ann.read("code.py")).toBe('costume = "bird.png"\nspeed = 4\nmove(speed)\njump()\nduck()\n');
  });
});
