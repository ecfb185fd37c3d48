import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { GIT_IDENTITY, stepbook } from "../../support/cli.ts";
import { addOrigin, gitIn, runJob, WORKFLOW } from "../../support/github.ts";
import { scratchRepository } from "../../support/repository.ts";
import { scratchFolder, writeFiles } from "../../support/scratch.ts";

const PROJECT = fileURLToPath(new URL("../../..", import.meta.url));
const PINNED = `git+https://example.com/stepbook.git#${"a".repeat(40)}`;
const RELEASED_WORKFLOW = readFileSync(new URL("fixtures/workflow-1.yml", import.meta.url), "utf8");

const workflowOf = (cwd) => parse(gitIn(cwd, "show", `release-recipes:${WORKFLOW}`));

async function run(cwd, ...args) {
  const result = await stepbook(args, { cwd });
  expect(result, result.stderr).toMatchObject({ status: 0 });
  return result;
}

/** Gives what git and its hook said. */
function push(cwd, ...args) {
  const env = { ...process.env, ...GIT_IDENTITY };
  const { status, stderr } = spawnSync("git", ["push", "origin", ...args], { cwd, env, encoding: "utf8" });
  expect(status, stderr).toBe(0);
  return stderr;
}

function releasedRepository(workflow = RELEASED_WORKFLOW) {
  const repository = scratchRepository();
  repository.tutorial("kite", { steps: { fly: "print(1)\n" } });
  repository.git("switch", "-q", "--orphan", "release-recipes");
  repository.commit("Set up Stepbook", {
    [WORKFLOW]: workflow,
    "index.yaml": "- name: Kite\n  tip-commit: kite\n",
    "stepbook.config.json": "{}",
  });
  return repository;
}

describe("the package that the workflow installs", () => {
  test("is a copy of the running Stepbook, with the dependencies installed here", async () => {
    const cwd = scratchFolder();
    expect((await run(cwd, "init")).stderr).toBe("");
    const unpacked = scratchFolder();
    execFileSync("tar", ["-xzf", join(cwd, workflowOf(cwd).env.STEPBOOK_PACKAGE), "-C", unpacked]);
    for (const path of ["dist/cli.js", "dist/version.json", "dist/engines/skulpt/worker.js", "LICENSE"])
      expect(readFileSync(join(unpacked, "package", path), "utf8")).toBe(
        readFileSync(join(PROJECT, path), "utf8"),
      );
    const locales = (...parts) => readdirSync(join(...parts, "locales/de"));
    expect(locales(unpacked, "package")).toEqual(locales(PROJECT));
    const manifest = (...parts) => JSON.parse(readFileSync(join(...parts, "package.json"), "utf8"));
    expect(manifest(unpacked, "package").scripts).toBeUndefined();
    expect(manifest(unpacked, "package").dependencies.pyodide).toBe(
      manifest(PROJECT, "node_modules/pyodide").version,
    );
    expect(gitIn(cwd, "status", "--short", "--ignored")).toBe("");
    expect((await run(cwd, "init", "--upgrade")).stdout).toContain("Already set up");
  });

  test.each(["stepbook", "stepbook@0.1.0", "Stepbook@latest", "x@npm:stepbook@1", ""])(
    "is never %j from npm",
    async (spec) => {
      const cwd = scratchFolder();
      const { status, stderr } = await stepbook(["init", "--package", spec], { cwd });
      expect([status, readdirSync(cwd)]).toEqual([1, []]);
      expect(stderr).toContain("not on npm");
    },
  );

  test.each([
    [PINNED, /^$/],
    ["github:club/stepbook", /note: .*names no commit/],
    ["git+file:///home/me/stepbook", /warning: .*cannot reach/],
  ])("can be %s", async (spec, remark) => {
    const cwd = scratchFolder();
    expect((await run(cwd, "init", "--package", spec)).stderr).toMatch(remark);
    await run(cwd, "init", "--upgrade");
    expect([workflowOf(cwd).env.STEPBOOK_PACKAGE, existsSync(join(cwd, ".github/stepbook"))]).toEqual([
      spec,
      false,
    ]);
  });
});

describe("a workflow from release 1", () => {
  test("is warned about until it is upgraded", async () => {
    const { path, git } = releasedRepository();
    const warning = /pages\.yml:\d+ warning: this installs stepbook@0\.1\.0 from npm.*\n.*init --upgrade/;
    expect((await run(path, "init")).stderr).toMatch(warning);
    expect((await run(path, "build")).stderr).toMatch(warning);
    expect((await run(path, "init", "--upgrade")).stderr).toBe("");
    expect([workflowOf(path).env.STEPBOOK_PACKAGE, git("status", "--short")]).toEqual([
      "./.github/stepbook/stepbook.tgz",
      "",
    ]);
    expect((await run(path, "build")).stderr).not.toMatch(/pages\.yml|publish/);
  });

  test("keeps the URL that its author gave it, and is not upgraded over an uncommitted edit", async () => {
    const own = RELEASED_WORKFLOW.replace("stepbook@0.1.0", PINNED);
    const { path, git } = releasedRepository(own);
    writeFiles(path, { [WORKFLOW]: `${own}# Mine\n` });
    expect((await stepbook(["init", "--upgrade"], { cwd: path })).status).toBe(1);
    expect(readFileSync(join(path, WORKFLOW), "utf8")).toContain("# Mine");
    git("restore", WORKFLOW);
    git("switch", "-q", "kite");
    await run(path, "init", "--upgrade");
    expect(workflowOf(path)).toMatchObject({ env: { STEPBOOK_PACKAGE: PINNED }, jobs: { relay: {} } });
    expect(git("status", "--short")).toBe("");
  });
});

describe("pushing", () => {
  async function started() {
    const cwd = scratchFolder();
    await run(cwd, "init", "--package", PINNED);
    await run(cwd, "new", "Café");
    return { cwd, remote: addOrigin(cwd), branch: gitIn(cwd, "branch", "--show-current") };
  }
  const branchesOf = (remote) => gitIn(remote, "branch", "--format=%(refname:short)").split("\n");

  test("a tutorial starts the workflow on release-recipes, and its branch keeps pytch-build's shape", async () => {
    const { cwd, remote, branch } = await started();
    push(cwd, "release-recipes");
    expect(branchesOf(remote)).toEqual(["release-recipes"]);
    expect(push(cwd, branch)).toContain("will be published");
    expect(gitIn(remote, "ls-tree", "--name-only", branch)).toBe("cafe");

    // GitHub reads the workflow from the branch that was pushed.
    const { on, jobs } = parse(gitIn(remote, "show", `stepbook-publish:${WORKFLOW}`));
    expect(on).toEqual({
      push: { branches: ["release-recipes", "stepbook-publish"] },
      workflow_dispatch: null,
    });
    expect(jobs.publish.steps.flatMap(({ uses }) => uses ?? [])).toEqual([
      "actions/checkout@v7",
      "actions/setup-node@v7",
      "actions/configure-pages@v6",
      "actions/upload-pages-artifact@v5",
      "actions/deploy-pages@v5",
    ]);
    const first = gitIn(remote, "rev-parse", "stepbook-publish");
    gitIn(cwd, "commit", "-q", "--allow-empty", "--amend", "-m", "{base} Reworded");
    push(cwd, "--force-with-lease", "HEAD");
    expect(gitIn(remote, "rev-parse", "stepbook-publish")).not.toBe(first);
    expect((await runJob(remote, "stepbook-publish", "relay")).ghCalls).toEqual([
      "workflow run pages.yml --ref release-recipes",
    ]);
  });

  test("the workflow waits until the tutorial has arrived", async () => {
    const { cwd, remote, branch } = await started();
    push(cwd, "release-recipes");
    // This runs the hook and sends no tutorial. The stand-in for `sleep` then sends it.
    push(cwd, "--dry-run", branch);
    const bin = scratchFolder({ sleep: `#!/bin/sh\ngit -C "$CLONE" push -q --no-verify origin ${branch}\n` });
    execFileSync("chmod", ["+x", join(bin, "sleep")]);
    expect(branchesOf(remote)).not.toContain(branch);
    await runJob(remote, "stepbook-publish", "relay", {
      env: { CLONE: cwd, PATH: `${bin}:${process.env.PATH}` },
    });
    expect(branchesOf(remote)).toContain(branch);
  });

  test("says when release-recipes is missing or behind, and sends no signal that is not needed", async () => {
    const { cwd, remote, branch } = await started();
    expect(push(cwd, branch)).toContain("push release-recipes too");
    await run(cwd, "new", "Two");
    push(cwd, "--all");
    push(cwd, "release-recipes:refs/heads/notes");
    push(cwd, "--delete", "notes");
    expect(branchesOf(remote)).not.toContain("stepbook-publish");
    await run(cwd, "new", "Three");
    expect(push(cwd, "HEAD")).toContain("release-recipes has changes that are not pushed");
  });

  test("from a second clone needs `init` once, which leaves the author's own hook alone", async () => {
    const { cwd, remote, branch } = await started();
    push(cwd, "--all");
    const second = scratchFolder();
    gitIn(second, "clone", "-q", "--branch", branch, remote, ".");
    expect((await run(second, "build")).stderr).toContain("from this clone will not publish");
    const hook = join(second, ".git/hooks/pre-push");
    writeFiles(second, { ".git/hooks/pre-push": "#!/bin/sh\n" });
    execFileSync("chmod", ["+x", hook]);
    const { stderr } = await run(second, "init");
    expect(readFileSync(hook, "utf8")).toBe("#!/bin/sh\n");

    writeFiles(second, { ".git/hooks/pre-push": `#!/bin/sh\n${/have it run (.*),/.exec(stderr)[1]}\n` });
    expect((await run(second, "init")).stderr).toBe("");
    gitIn(second, "commit", "-q", "--allow-empty", "-m", "More");
    push(second, branch);
    expect(branchesOf(remote)).toContain("stepbook-publish");
  });
});

test("build warns of a file that Cloudflare Pages would refuse", async () => {
  const { path } = releasedRepository("");
  await run(path, "build");
  writeFiles(path, { "_site/at.mp4": "", "_site/over.mp4": "" });
  truncateSync(join(path, "_site/at.mp4"), 25 * 2 ** 20);
  truncateSync(join(path, "_site/over.mp4"), 25 * 2 ** 20 + 1);
  expect((await run(path, "build")).stderr.match(/.*Cloudflare.*/g)).toEqual([
    expect.stringMatching(/over\.mp4 warning: Cloudflare Pages would refuse .*the limit is/),
  ]);
});

test("nothing that we ship tells anyone to fetch the name `stepbook` from npm", () => {
  const paths = ["docs", "builder", "site", "tutorials"].flatMap((folder) =>
    readdirSync(join(PROJECT, folder), { recursive: true }).map((path) => join(folder, path)),
  );
  const fetches =
    /(?:npx|npm (?:exec|x|i|install|add))(?: -y| --yes| -g| --global| -D| --)* (?:stepbook|pytchbuild)\b/;
  const texts = ["README.md", ...paths].filter((path) => /\.(?:md|tsx?|json|astro|ya?ml)$/.test(path));
  expect(texts.filter((path) => fetches.test(readFileSync(join(PROJECT, path), "utf8")))).toEqual([]);
});
