import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterEach, describe, expect, test, vi } from "vitest";
import { withRepository } from "../../../builder/git/open.ts";
import { entryAt } from "../../../builder/git/trees.ts";
import { GIT_IDENTITY } from "../../support/cli.ts";
import {
  bundleAt,
  codesOf,
  READERS,
  repositoryOf,
  soundTutorial,
  withReader,
  writeBranch,
} from "../../support/history.ts";
import { scratchFolder, writeFiles } from "../../support/scratch.ts";

const origin = repositoryOf({ chase: soundTutorial("chase"), "team/other": soundTutorial("other") });
const { git } = origin;
git("switch", "-q", "chase");
git("tag", "-a", "-m", "A tag", "v1", "chase~1");
git("config", "uploadpack.allowFilter", "true");
const [tip, two, one, base] = git("rev-list", "chase", "--").split("\n");
const clean = await bundleAt(origin.path, "chase");

function clone(...flags) {
  const path = join(scratchFolder(), "clone");
  git(
    "clone",
    "-q",
    ...flags,
    flags.includes("--shared") ? origin.path : pathToFileURL(origin.path).href,
    path,
  );
  return path;
}

const places = {
  "a fresh clone": clone(),
  "a bare repository": clone("--bare"),
  "a shared clone": clone("--shared"),
  "a checkout with autocrlf": clone("-c", "core.autocrlf=true"),
  "a clone that is only just deep enough": clone("--depth=4"),
  "a linked worktree with a detached HEAD": join(scratchFolder(), "linked"),
  "a path with spaces and accents": join(scratchFolder(), "Mes tutoriels à l’école"),
  "a folder inside the working directory": join(origin.path, "chase"),
  "the .git folder": join(origin.path, ".git"),
};
git("worktree", "add", "-q", "--detach", places["a linked worktree with a detached HEAD"], "chase");
renameSync(clone(), places["a path with spaces and accents"]);
const shallow = clone("--depth=2");
const sha256 = repositoryOf({ chase: soundTutorial("chase") }, undefined, ["--object-format=sha256"]);

afterEach(() => vi.unstubAllEnvs());

describe.each(READERS)("the %s reader", (reader) => {
  const reading = (work, path = origin.path) => withReader(reader, path, work);

  test("is the one in use", async () => {
    expect(await reading((repository) => repository.builtIn)).toBe(reader === "builtin");
  });

  test("resolves revisions to commits", async () => {
    const expected = {
      ...{ chase: tip, HEAD: tip, "@": tip, "refs/heads/chase": tip, [tip]: tip, [one.slice(0, 8)]: one },
      ...{ v1: two, "v1^{commit}": two, "v1^": one, "chase~3": base, "HEAD^^1~": base, "chase^0": tip },
      ...{
        "chase~4": undefined,
        "chase^2": undefined,
        nothing: undefined,
        "": undefined,
        "chase\nv1": undefined,
      },
      ...{
        ["0".repeat(40)]: undefined,
        [git("rev-parse", "chase^{tree}")]: undefined,
        "../HEAD": undefined,
        config: undefined,
      },
    };
    const found = await reading((repository) => Promise.all(Object.keys(expected).map(repository.resolve)));
    expect(found).toEqual(Object.values(expected));
  });

  test("reads commits, trees and blobs", () =>
    reading(async (repository) => {
      const commit = await repository.readCommit(tip);
      expect(commit).toMatchObject({ parents: [two], subject: "Add the rest", body: "Made for this test." });
      const { id } = await entryAt(repository, commit.tree, "chase/code.py");
      expect(Buffer.from(await repository.readBlob(id)).toString()).toBe("import pytch\nx = 2\n");
      await expect(repository.readBlob("1".repeat(40))).rejects.toThrow(/lacks blob[^]*git fsck/);
    }));

  test.each(Object.keys(places))("gives the same bundle from %s", async (place) => {
    const bundle = await bundleAt(places[place], "HEAD", { reader });
    expect(bundle.diagnostics).toEqual([]);
    expect(bundle.files).toEqual(clean.files);
  });

  test("gives the same bundle from a working directory with CRLF", async () => {
    const bundle = await bundleAt(places["a checkout with autocrlf"], "HEAD", {
      reader,
      workingDirectory: "all",
    });
    expect(bundle.files).toEqual(clean.files);
  });

  test("finds a branch that exists only as origin/…", () =>
    reading(async (repository) => {
      expect(await repository.branches()).toEqual(["chase", "team/other"]);
      expect(await repository.resolve("team/other")).toBe(git("rev-parse", "team/other"));
    }, places["a fresh clone"]));

  test("takes GIT_DIR when given no path", async () => {
    vi.stubEnv("GIT_DIR", places["a bare repository"]);
    expect((await bundleAt(undefined, "chase", { reader })).tip).toBe(tip);
  });

  test("sees a commit that is made while it is open", () => {
    const path = clone("--bare");
    return reading(async (repository) => {
      expect(await repository.resolve("chase")).toBe(tip);
      writeBranch(path, "chase", [["Later"]], tip);
      expect((await repository.readCommit(await repository.resolve("chase"))).subject).toBe("Later");
    }, path);
  });

  test("names the cure for a shallow clone", async () => {
    for (const revision of ["chase", "team/other"]) {
      const { diagnostics } = await bundleAt(shallow, revision, { reader });
      expect(diagnostics).toMatchObject([{ hint: expect.stringContaining("git fetch --unshallow") }]);
    }
  });

  test("reads a SHA-256 repository, or says that it needs git", async () => {
    const bundle = await bundleAt(sha256.path, "chase", { reader });
    if (reader === "program")
      expect(bundle.course).toEqual({ ...clean.course, tip: sha256.git("rev-parse", "chase") });
    else
      expect(bundle.diagnostics).toMatchObject([
        { message: expect.stringContaining("SHA-256"), code: "needs-git" },
      ]);
  });

  test("reads a partial clone if it can fetch, and otherwise says why not", async () => {
    const [connected, cutOff] = [clone("--filter=blob:none"), clone("--filter=blob:none")];
    git("-C", cutOff, "remote", "set-url", "origin", join(cutOff, "gone"));
    expect(codesOf(await bundleAt(cutOff, "chase", { reader }))).toEqual(["partial-clone"]);
    vi.stubEnv("GIT_NO_LAZY_FETCH", "0");
    expect(codesOf(await bundleAt(connected, "chase", { reader }))).toEqual(
      reader === "program" ? [] : ["partial-clone"],
    );
  });

  test("reads a signed commit", async () => {
    const signature = "gpgsig -----BEGIN PGP SIGNATURE-----\n \n parent 0000\n -----END PGP SIGNATURE-----\n";
    const input = git("cat-file", "commit", tip).replace("\n\n", `\n${signature}\n`);
    const signed = execFileSync("git", ["hash-object", "-w", "-t", "commit", "--stdin"], {
      cwd: origin.path,
      input,
    });
    const commit = await reading((repository) => repository.readCommit(signed.toString().trim()));
    expect(commit).toMatchObject({ parents: [two], subject: "Add the rest" });
  });

  test("reads a message in the encoding that its commit names", async () => {
    const input = Buffer.from("\xca\xee\xf2", "latin1");
    const id = execFileSync(
      "git",
      ["-c", "i18n.commitEncoding=windows-1251", "commit-tree", `${tip}^{tree}`],
      { cwd: origin.path, input, env: { ...process.env, ...GIT_IDENTITY } },
    );
    expect((await reading((repository) => repository.readCommit(id.toString().trim()))).subject).toBe("Кот");
  });

  test("suggests the branches that hold a name which is not one itself", async () => {
    const { path } = repositoryOf({
      "ada/kite-01": soundTutorial("kite"),
      "ada/kite-02": soundTutorial("kite"),
      boat: soundTutorial("boat"),
    });
    const { diagnostics } = await bundleAt(path, "kite", { reader });
    expect(diagnostics[0].hint).toBe("did you mean ada/kite-01 or ada/kite-02?");
  });

  test("takes a revision that starts with - for a name", async () => {
    const target = join(scratchFolder(), "written");
    for (const revision of [`--output=${target}`, "--all", "-h"]) {
      expect(codesOf(await bundleAt(origin.path, revision, { reader }))).toEqual(["unknown-revision"]);
    }
    expect(existsSync(target)).toBe(false);
  });

  test("refuses a file past the limit, loose, packed or as a delta, and reads on", async () => {
    const lines = (count) => Array.from({ length: count }, (_, line) => `line ${line}\n`).join("");
    const store = repositoryOf({ main: [["Files", { a: lines(40_000), b: lines(30_000), small: "x" }]] });
    const [a, b, small] = store.git("rev-parse", "main:a", "main:b", "main:small").split("\n");
    const tryAll = () =>
      reading(async (repository) => {
        const reads = await Promise.allSettled([a, b, small].map((id) => repository.readBlob(id, 1000)));
        expect(reads.map(({ reason, value }) => reason?.diagnostics[0].code ?? value.length)).toEqual([
          "file-too-large",
          "file-too-large",
          1,
        ]);
      }, store.path);
    await tryAll();
    store.git("repack", "-adfq");
    await tryAll();
  });

  test("says what is wrong with a path", async () => {
    const [empty, orphan] = [scratchFolder(), scratchFolder({ ".git": "gitdir: /gone/worktrees/x" })];
    await expect(reading(() => {}, empty)).rejects.toThrow("is not in a git repository");
    await expect(reading(() => {}, join(origin.path, "typo"))).rejects.toThrow("there is no folder");
    await expect(reading(() => {}, orphan)).rejects.toThrow("git worktree repair");
  });

  test("gives a diagnostic for a damaged pack", async () => {
    const path = clone("--bare");
    const pack = readdirSync(join(path, "objects/pack")).find((name) => name.endsWith(".pack"));
    rmSync(join(path, "objects/pack", pack));
    writeFiles(path, { [`objects/pack/${pack}`]: "PACK and then nonsense" });
    expect((await bundleAt(path, "chase", { reader })).diagnostics).toMatchObject([
      { severity: "error", hint: expect.any(String) },
    ]);
  });
});

test("the built-in reader steps in where there is no git", async () => {
  const nowhere = join(scratchFolder(), "bin");
  mkdirSync(nowhere);
  vi.stubEnv("PATH", nowhere);
  const found = await withRepository(origin.path, async (repository) => [
    repository.builtIn,
    await repository.resolve("chase"),
  ]);
  expect(found).toEqual([true, tip]);
});

test("git carries on after a revision that stops it", () =>
  withRepository(origin.path, async (repository) => {
    expect(await Promise.all(["chase@{upstream}", ":/First"].map(repository.resolve))).toEqual([
      undefined,
      expect.any(String),
    ]);
  }));
