import * as fs from "node:fs";
import { posix, join } from "node:path";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import type { Repository } from "../git/repository.ts";
import { isPrivate } from "../history/folder.ts";
import { pathsInTree } from "../git/windows-names.ts";
import { LIMITS } from "../common/limits.ts";
import { shellWord } from "../common/shell-word.ts";
import { ignoreRules } from "../git/ignore-rules.ts";

/** Temporary files of editors, file managers and Python, beyond what `isPrivate` knows. */
const TEMPORARY_FILE =
  /^(#.*#|~\$.*|Icon\r|(eh)?thumbs\.db|desktop\.ini)$|(~|\.(pyc|bak|orig|rej|sw[op]|tmp))$/i;
const TUTORIAL_FILE =
  /^(tutorial\.md|summary\.md|metadata\.json|checks\/.+\.py|wheels\/.+\.whl|(project|tutorial)-assets\/.+)$/is;

export function isClutter(path: string): boolean {
  return isPrivate(path) || TEMPORARY_FILE.test(posix.basename(path));
}

/** The files in a tutorial's folder on disk that a build would read, by their paths from the top of the worktree. */
export function tutorialFilesOnDisk(workTree: string, name: string, codePath?: string): string[] {
  if (!fs.lstatSync(join(workTree, name), { throwIfNoEntry: false })?.isDirectory()) return [];
  const files: string[] = [];
  const folders = [""];
  for (const folder of folders) {
    for (const entry of fs.readdirSync(join(workTree, name, folder), { withFileTypes: true })) {
      const path = folder + entry.name;
      if (isClutter(path)) continue;
      if (!entry.isDirectory()) {
        if (path === codePath || TUTORIAL_FILE.test(path)) files.push(`${name}/${path}`);
      } else if (/^(code|checks|wheels|(project|tutorial)-assets)(\/|$)/i.test(path))
        folders.push(`${path}/`);
    }
  }
  return files;
}

export function ignoredWarnings(rules: ReadonlyMap<string, string>, tutorial: string): Diagnostic[] {
  return [...rules].slice(0, LIMITS.errors).map(([file, rule]) => ({
    severity: "warning",
    code: "ignored-file",
    tutorial,
    file,
    message: `git ignores this file because of ${rule}, so it is not committed and the site will lack it`,
    hint: `run \`git add --force ${shellWord(file)}\` and commit it; if it is not for learners, move it to ${tutorial}/asset-src/`,
  }));
}

/** A warning for each file of a tutorial that is on disk, but that an ignore rule has kept out of the commit `tip`. */
export async function ignoredFiles(
  repository: Repository,
  { name, tip, codePath }: { name: string; tip: string; codePath?: string },
): Promise<Diagnostic[]> {
  const { workTree } = repository;
  const onDisk = workTree ? tutorialFilesOnDisk(workTree, name, codePath) : [];
  if (!workTree || onDisk.length === 0) return [];
  const paths = await pathsInTree(repository, (await repository.readCommit(tip)).tree);
  const committed = new Set(paths.map((path) => path.normalize()));
  const absent = onDisk.filter((path) => !committed.has(path.normalize()));
  return ignoredWarnings(await ignoreRules(workTree, absent), name);
}
