import { execFileSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { withWriter } from "../../../../builder/git/write/writer.ts";
import { addStep } from "../../../../builder/authoring/steps/add.ts";
import { openBranch } from "../../../../builder/authoring/rewrite/branch.ts";
import { abandonOperation, pendingSync } from "../../../../builder/authoring/steps/pending.ts";
import { continueSync, sync } from "../../../../builder/authoring/sync/sync.ts";
import { syncWarnings } from "../../../../builder/authoring/sync/warnings.ts";
import { withRepository } from "../../../../builder/git/open.ts";
import { GIT_IDENTITY } from "../../../support/cli.ts";
import { scratchFolder, writeFiles } from "../../../support/scratch.ts";
import { change, historyOf, stepsOf, undo } from "../authoring.ts";

export function gitIn(path) {
  const env = { ...process.env, ...GIT_IDENTITY, GIT_EDITOR: "true" };
  return (...args) =>
    execFileSync("git", args, { cwd: path, env, encoding: "utf8", stdio: "pipe" }).trimEnd();
}

/** Someone at work on the tutorial `bird` in the clone at `path`. */
export function authorAt(path) {
  const git = gitIn(path);
  const read = (file) => readFileSync(join(path, "bird", file), "utf8");
  const write = (files) => writeFiles(join(path, "bird"), files);
  return {
    path,
    git,
    read,
    write,
    tip: (branch = "bird") => git("rev-parse", branch),
    steps: (branch = "bird") => stepsOf(path, branch),
    slugs: async (branch = "bird") => Object.keys(await stepsOf(path, branch)),
    change: (operation) => change(path, operation),
    undo: () => undo(path, "bird"),
    sync: (branch = undefined) => withWriter(path, (writer) => sync(writer, branch)),
    abandon: () => withWriter(path, abandonOperation),
    warnings: async () =>
      (await withRepository(path, (repository) => syncWarnings(repository, ["HEAD"]))).map(
        ({ code }) => code,
      ),
    commit(message, files) {
      write(files);
      git("add", "-A");
      git("commit", "-qm", message);
    },
    /** Adds a step that appends a line. */
    add(slug, line = `${slug}()`, options = {}) {
      write({ "code.py": `${read("code.py")}${line}\n` });
      return withWriter(path, async (writer) => addStep(writer, await openBranch(writer), slug, options));
    },
    async edit(step, from, to) {
      const { code } = (await historyOf(path)).line.find(({ slug }) => slug === step);
      return change(path, { kind: "edit", step, code: code.replace(from, to) });
    },
    /** Goes on with a sync, after putting `answer` in the file that `conflict` names. */
    settle(conflict, answer) {
      writeFiles("/", { [conflict.file]: answer });
      return withWriter(path, (writer) => continueSync(writer, pendingSync(writer)));
    },
  };
}

export const TEXT = "# Bird\n\nAn introduction.\n\n---\n\n## Fly\n\nFirst words.\n";

async function prepare(steps) {
  const folder = scratchFolder();
  const git = gitIn(folder);
  git("init", "-q", "--template=", "--bare", "remote.git");
  git("init", "-q", "--template=", "ann");
  for (const path of ["remote.git", "ann"]) git("-C", path, "symbolic-ref", "HEAD", "refs/heads/bird");
  const ann = authorAt(join(folder, "ann"));
  ann.commit("{base} Start", { "code.py": "", "tutorial.md": TEXT, "summary.md": "# Bird\n\nA summary.\n" });
  for (const [slug, line] of Object.entries(steps)) await ann.add(slug, line);
  ann.git("remote", "add", "origin", "../remote.git");
  ann.git("push", "-qu", "origin", "bird");
  git("clone", "-q", "--template=", "remote.git", "bob");
  git("-C", "bob", "remote", "set-url", "origin", "../remote.git");
  return folder;
}

const prepared = {};

/** A bare remote and two clones, with the steps `costume`, `speed` and `move`, or those of `steps`. */
export async function twoAuthors(
  steps = { costume: 'costume = "bird.png"', speed: "speed = 3", move: "move(speed)" },
) {
  const folder = scratchFolder();
  cpSync(await (prepared[JSON.stringify(steps)] ??= prepare(steps)), folder, { recursive: true });
  const remote = join(folder, "remote.git");
  const clone = (name, ...flags) => {
    gitIn(folder)("clone", "-q", ...flags, remote, name);
    return authorAt(join(folder, name));
  };
  const [ann, bob] = ["ann", "bob"].map((name) => authorAt(join(folder, name)));
  return { ann, bob, clone, remote, remoteGit: gitIn(remote) };
}
