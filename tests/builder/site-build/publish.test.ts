import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, symlinkSync, utimesSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { afterEach, describe, expect, test, vi } from "vitest";
import { readLedger, refuseForeignFolder } from "../../../builder/site-build/ledger.ts";
import { withLock } from "../../../builder/site-build/lock.ts";
import { publish } from "../../../builder/site-build/publish.ts";
import { digestOf } from "../../../builder/site-build/site-files.ts";
import { brokenLinks, filesBelow } from "../../support/links.ts";
import { scratchFolder, writeFiles } from "../../support/scratch.ts";

// The real file system, with a hook before each call that changes it.
const disk = vi.hoisted(() => {
  const watched = (module, names) => ({
    ...module,
    ...Object.fromEntries(
      names.map((name) => [name, (...args) => (disk.before?.(name), module[name](...args))]),
    ),
  });
  return { before: undefined, watched };
});
vi.mock("node:fs", async (real) => disk.watched(await real(), ["renameSync", "rmdirSync", "rmSync"]));
vi.mock("node:fs/promises", async (real) => disk.watched(await real(), ["writeFile", "rename"]));
afterEach(() => (disk.before = undefined));

/** Every page names this deployment's two files, and the catalogue links to each tutorial. */
function deploy(outputDirectory, id, { keep = 3, names = ["a"] } = {}) {
  const page = (links) => async () =>
    Buffer.from(
      [`tutorials/${id}/x`, `tutorials/${id}/y`, ...links].map((link) => `<a href="/${link}">`).join(""),
    );
  const site = {
    folders: new Map([
      [
        `tutorials/${id}`,
        async () =>
          new Map([
            ["x", Buffer.from(id)],
            ["y", Buffer.from(id)],
          ]),
      ],
    ]),
    pages: new Map([
      ["index.html", page(names.map((name) => `learn/${name}/`))],
      ...names.map((name) => [`learn/${name}/index.html`, page([])]),
    ]),
  };
  return publish(site, { id, base: "/", digest: id }, { outputDirectory, keep });
}
const kept = (folder) => readdirSync(join(folder, "tutorials"));

test("keeps the last few deployments, drops pages that have gone, and leaves other people's files", async () => {
  const folder = scratchFolder({ CNAME: "example.org" });
  await deploy(folder, "1", { names: ["a", "b"] });
  writeFiles(folder, { "tutorials/mine/notes.txt": "mine" });
  for (const id of ["2", "3", "3", "4"]) await deploy(folder, id);
  expect(kept(folder)).toEqual(["2", "3", "4", "mine"]);
  await deploy(folder, "2", { keep: 1 });
  expect(filesBelow(folder)).toEqual([
    ...[".stepbook-site/ledger.json", "CNAME", "index.html", "learn/a/index.html"],
    ...["tutorials/2/x", "tutorials/2/y", "tutorials/mine/notes.txt"],
  ]);
  expect(readdirSync(join(folder, "learn"))).toEqual(["a"]);
});

test("a build that is killed at any moment leaves a working site, which the next one tidies", async () => {
  const folder = scratchFolder();
  await deploy(folder, "1", { names: ["a", "b"] });
  const moments = [];
  disk.before = () => {
    const hook = disk.before;
    disk.before = undefined;
    moments.push(scratchFolder());
    cpSync(folder, moments.at(-1), {
      recursive: true,
      filter: (path) => !path.endsWith(".tmp") && !path.includes("aside"),
    });
    disk.before = hook;
  };
  await deploy(folder, "2", { names: ["a", "c"], keep: 1 });
  disk.before = undefined;
  expect(moments.length).toBeGreaterThan(15);
  for (const moment of moments) {
    expect(brokenLinks(moment, "/")).toEqual([]);
    await deploy(moment, "3", { keep: 1 });
    expect(filesBelow(moment)).toEqual([
      ".stepbook-site/ledger.json",
      "index.html",
      "learn/a/index.html",
      "tutorials/3/x",
      "tutorials/3/y",
    ]);
  }
});

test("a killed build does not push a live deployment out of those that are kept", async () => {
  const folder = scratchFolder();
  await deploy(folder, "1");
  disk.before = (call) => {
    if (call === "renameSync") throw new Error("killed");
  };
  await expect(deploy(folder, "2")).rejects.toThrow("killed");
  disk.before = undefined;
  await deploy(folder, "3", { keep: 2 });
  expect(kept(folder)).toEqual(["1", "3"]);
});

test("a disk that fills at any write leaves a working site and no litter", async () => {
  for (let room = 0, full = true; full; room++) {
    const folder = scratchFolder();
    await deploy(folder, "1");
    let writes = 0;
    disk.before = (call) => {
      if (call === "writeFile" && writes++ >= room) throw new Error("ENOSPC");
    };
    full = await deploy(folder, "2", { names: ["b"] }).then(
      () => false,
      () => true,
    );
    disk.before = undefined;
    expect(brokenLinks(folder, "/")).toEqual([]);
    expect(readdirSync(join(folder, ".stepbook-site"))).toEqual(["ledger.json"]);
    expect(full).toBe(room < 6);
  }
});

describe("the output folder", () => {
  test("must be new, empty or ours", () => {
    expect(() => refuseForeignFolder(scratchFolder({ ".git/HEAD": "", CNAME: "" }))).not.toThrow();
    expect(() => refuseForeignFolder(scratchFolder({ "thesis.doc": "" }))).toThrow(
      /did not write, such as "thesis.doc"/,
    );
    expect(() => refuseForeignFolder(join(scratchFolder({ file: "" }), "file"))).toThrow(
      /a file, not a folder/,
    );
  });

  test("is never left through a link or a name in its ledger", async () => {
    const [folder, elsewhere] = [scratchFolder(), scratchFolder({ precious: "" })];
    symlinkSync(elsewhere, join(folder, "learn"), "junction");
    await expect(deploy(folder, "1")).rejects.toThrow(/a link to somewhere else/);
    const inner = join(elsewhere, "site");
    writeFiles(inner, {
      ".stepbook-site/ledger.json": '{"version": 1, "deployments": [], "pages": ["../precious"]}',
    });
    await expect(deploy(inner, "1")).rejects.toThrow(/precious/);
    expect(readdirSync(elsewhere)).toEqual(["precious", "site"]);
  });

  test("has a ledger whose first version still opens, and a plain message for a newer or damaged one", async () => {
    const withLedger = (text, files = {}) => scratchFolder({ ".stepbook-site/ledger.json": text, ...files });
    const first = readFileSync(new URL("fixtures/ledger-1.json", import.meta.url));
    const folder = withLedger(first, { "tutorials/old/x": "", "learn/gone/index.html": "" });
    await deploy(folder, "new", { keep: 1 });
    expect([kept(folder), readdirSync(join(folder, "learn"))]).toEqual([["new"], ["a"]]);
    expect(() => readLedger(withLedger('{"version": 2}'))).toThrow(/a newer Stepbook/);
    expect(() => readLedger(withLedger("{"))).toThrow(/damaged/);
  });
});

describe("the lock", () => {
  test("lets one build in at a time", async () => {
    const folder = scratchFolder();
    const log = [];
    const work = async () => {
      log.push("in");
      await setImmediate();
      log.push("out");
    };
    await Promise.all([1, 2, 3].map(() => withLock(folder, work)));
    expect(log.join(" ")).toBe("in out in out in out");
  });

  test("is taken from a build that has died, here or on another machine", async () => {
    const dead = spawnSync(process.execPath, ["--version"]).pid;
    const folder = scratchFolder({
      [`lock.${digestOf([hostname()])}.${dead}.x`]: "",
      "lock.elsewhere.1.x": "",
    });
    utimesSync(join(folder, "lock.elsewhere.1.x"), 0, 0);
    expect(await withLock(folder, async () => readdirSync(folder).length)).toBe(1);
  });
});
