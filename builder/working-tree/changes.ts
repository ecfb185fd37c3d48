import { randomUUID } from "node:crypto";
import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import { entryAt } from "../git/trees.ts";
import { pathsInTree, pathWarnings } from "../git/windows-names.ts";
import { ignoredWarnings, ignoreRules, tutorialFilesOnDisk } from "./ignored.ts";
import { git } from "../git/program.ts";
import { changesBetween, type FileChanges } from "../git/write/trees.ts";
import type { RepositoryWriter } from "../git/write/writer.ts";

interface TutorialAt {
  /** The name of its folder. */
  readonly name: string;
  readonly tip: string;
  /** Both are within the folder. A step cannot do without these, so no ignore rule keeps them out. */
  readonly codePath: string;
  readonly textPath: string;
}

/** Whatever else lies in the folder, such as an editor's backup, is the author's own affair. */
function isPartOfTutorial(path: string, codePath: string): boolean {
  if (/(^|\/)(\.|__pycache__\/|Thumbs\.db$|desktop\.ini$)|~$/i.test(path)) return false;
  const named = /^(tutorial\.md|summary\.md|metadata\.json)$|^(checks|wheels)\//i;
  return path === codePath || named.test(path) || /^(project|tutorial)-assets\//.test(path);
}

/**
 * The tree of `tip` with the folder as it is on disk, less the ignored files that are not `wanted`. Git reads the
 * files, so that its line-end settings apply.
 */
async function treeOnDisk(
  { stateFolder }: RepositoryWriter,
  workTree: string,
  { name, tip }: TutorialAt,
  wanted: readonly string[],
): Promise<string> {
  mkdirSync(stateFolder, { recursive: true });
  const env = { GIT_INDEX_FILE: join(stateFolder, `index-${randomUUID()}`) };
  try {
    await git(workTree, ["read-tree", tip], { env });
    // `git add --all` would fail where a rule matches the tutorial's folder itself.
    await git(workTree, ["add", "--update", "--", name], { env });
    const others = await git(workTree, ["ls-files", "-z", "--others", "--exclude-standard", "--", name], {
      env,
    });
    // A repository within the folder is listed with a final slash.
    const input = others.replaceAll("/\0", "\0") + wanted.map((path) => `${path}\0`).join("");
    await git(workTree, ["update-index", "--add", "--replace", "-z", "--stdin"], { env, input });
    return await git(workTree, ["write-tree"], { env });
  } finally {
    rmSync(env.GIT_INDEX_FILE, { force: true });
  }
}

/**
 * The tutorial's files that differ in the working directory, by their paths within its folder. The warnings are for
 * files that git ignores, which are not among the changes, and for new names that Windows cannot check out.
 */
export async function workingChanges(
  writer: RepositoryWriter,
  workTree: string,
  tutorial: TutorialAt,
): Promise<{ changes: FileChanges; warnings: Diagnostic[] }> {
  const { repository } = writer;
  const { name, tip, codePath, textPath } = tutorial;
  const onDisk = tutorialFilesOnDisk(workTree, name, codePath);
  const ignored = await ignoreRules(workTree, onDisk);
  const needed = [codePath, textPath].map((path) => `${name}/${path}`);
  for (const path of needed) ignored.delete(path);
  // The author's own index has any that were staged with `git add --force`.
  const staged = new Set((await git(workTree, ["ls-files", "-z", "--", name])).split("\0"));
  const wanted = onDisk.filter((path) => needed.includes(path) || staged.has(path.normalize()));
  const before = (await repository.readCommit(tip)).tree;
  const after = await treeOnDisk(writer, workTree, tutorial, wanted);
  const [from, to] = await Promise.all([before, after].map((tree) => entryAt(repository, tree, name)));
  const differing = [...(await changesBetween(repository, from?.id, to?.id))];
  const changes = new Map(differing.filter(([path]) => isPartOfTutorial(path, codePath)));

  const written = [...changes].flatMap(([path, file]) => (file ? `${name}/${path}` : []));
  const others = (await pathsInTree(repository, after)).filter((path) => !written.includes(path));
  const names = pathWarnings([...others, ...written]).filter(({ file }) =>
    written.some((path) => `${path}/`.startsWith(`${file}/`)),
  );
  return { changes, warnings: [...ignoredWarnings(ignored, name), ...names] };
}
