import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import { entryAt } from "../git/trees.ts";
import { pathsInTree, pathWarnings } from "../git/windows-names.ts";
import { changesBetween, type FileChanges } from "../git/write/trees.ts";
import type { RepositoryWriter } from "../git/write/writer.ts";
import { ignoreRules } from "../git/ignore-rules.ts";
import { trackedPaths } from "../git/status.ts";
import { treeOnDisk } from "../git/write/worktrees.ts";
import { isAssetPath } from "../history/assets.ts";
import { ignoredWarnings, tutorialFilesOnDisk } from "./ignored.ts";

interface TutorialAt {
  /** The name of its folder. */
  readonly name: string;
  readonly tip: string;
  /** Both are within the folder. A step cannot do without these, so no ignore rule keeps them out. */
  readonly codePath: string;
  readonly textPath: string;
}

/** Whether `step add` commits a file. Others in the folder, such as an editor's backups, are left alone. */
function isPartOfTutorial(path: string, codePath: string): boolean {
  if (/(^|\/)(\.|__pycache__\/|Thumbs\.db$|desktop\.ini$)|~$/i.test(path)) return false;
  const named = /^(tutorial\.md|summary\.md|metadata\.json)$|^(checks|wheels)\//i;
  return path === codePath || named.test(path) || isAssetPath(path);
}

/**
 * The tutorial's files that differ in the working directory, by their paths within its folder. The warnings are for
 * files that git ignores, which are not among the changes, and for new names that Windows cannot check out.
 */
export async function workingChanges(
  writer: RepositoryWriter,
  workTree: string,
  { name, tip, codePath, textPath }: TutorialAt,
): Promise<{ changes: FileChanges; warnings: Diagnostic[] }> {
  const { repository } = writer;

  const onDisk = tutorialFilesOnDisk(workTree, name, codePath);
  const ignored = await ignoreRules(workTree, onDisk);
  const needed = [codePath, textPath].map((path) => `${name}/${path}`);
  for (const path of needed) ignored.delete(path);
  // The author's own index has any that were staged with `git add --force`.
  const staged = await trackedPaths(workTree, name);
  const wanted = onDisk.filter((path) => needed.includes(path) || staged.has(path.normalize()));
  const before = (await repository.readCommit(tip)).tree;
  const after = await treeOnDisk(writer, workTree, tip, name, wanted);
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
