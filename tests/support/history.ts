import { execFileSync } from "node:child_process";
import { vi } from "vitest";
import { bundleRevision } from "../../builder/bundle/bundle.ts";
import { withRepository } from "../../builder/git/open.ts";
import { faultsOf } from "../../builder/common/faults.ts";
import { scratchRepository } from "./repository.ts";

// Each repository is to have a cache of its own.
delete process.env.STEPBOOK_CACHE;

export const READERS = ["program", "builtin"];

function data(content) {
  return [`data ${Buffer.byteLength(content)}\n`, content, "\n"];
}

/**
 * Writes `[message, {path: content}]` pairs as a branch, in one run of git and without a checkout. `null` deletes a
 * file, `{symlink}` makes a symbolic link, and `{tree}` a folder from its id. With `from`, the branch starts at that revision.
 */
export function writeBranch(path, branch, commits, from = undefined) {
  const stream = commits.flatMap(([message, files = {}], index) => [
    `commit refs/heads/${branch}\ncommitter Test <test@example.com> 1767268800 +0000\n`,
    ...data(message),
    index === 0 && from ? `from ${from}^0\n` : "",
    ...Object.entries(files).flatMap(([name, content]) => {
      if (content === null) return [`D ${name}\n`];
      if (content.tree) return [`M 040000 ${content.tree} ${name}\n`];
      return [`M ${content.symlink ? 120000 : 100644} inline ${name}\n`, ...data(content.symlink ?? content)];
    }),
  ]);
  const input = Buffer.concat(stream.map((part) => Buffer.from(part)));
  execFileSync("git", ["fast-import", "--quiet", "--force"], { cwd: path, input });
}

/** The commits of a sound tutorial of two steps. `files` are within its folder, and replace the usual ones. */
export function soundTutorial(name, files = {}) {
  const all = {
    "tutorial.md": `# Café ${name}\n\nAn introduction.\n\n---\n\n## First\n\n{{< commit one >}}\n\n## Second\n\n{{< commit two >}}\n`,
    "summary.md": `# ${name}\n\nA “summary”.\n`,
    ...files,
  };
  return [
    ["{base} Start", { [`${name}/code.py`]: "import pytch\n" }],
    ["{#one} First", { [`${name}/code.py`]: "import pytch\nx = 1\n" }],
    ["{#two} Second", { [`${name}/code.py`]: "import pytch\nx = 2\n" }],
    [
      "Add the rest\n\nMade for this test.",
      Object.fromEntries(Object.entries(all).map(([k, v]) => [`${name}/${k}`, v])),
    ],
  ];
}

/** A repository with a branch for each entry of `{branch: commits}`. */
export function repositoryOf(branches, path = undefined, initFlags = []) {
  const repository = scratchRepository(path, initFlags);
  for (const [branch, commits] of Object.entries(branches)) writeBranch(repository.path, branch, commits);
  return repository;
}

export async function withReader(reader, path, work) {
  vi.stubEnv("STEPBOOK_GIT", reader);
  try {
    return await withRepository(path, work);
  } finally {
    vi.unstubAllEnvs();
  }
}

/** The bundle at a revision or, where there can be none, only `{diagnostics}`. */
export function bundleAt(path, revision, { reader = "program", ...options } = {}) {
  return withReader(reader, path, (repository) => bundleRevision(repository, revision, options)).catch(
    (error) => ({
      diagnostics: faultsOf(error),
    }),
  );
}

export function codesOf({ diagnostics }) {
  return diagnostics.map(({ code }) => code);
}
