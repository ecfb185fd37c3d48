import { join } from "node:path";
import { fault } from "../../common/diagnostic.ts";
import type { Diagnostic } from "../../../runtime/contracts/diagnostic.ts";
import { entryAt } from "../../git/trees.ts";
import { readFromDisk, textOf } from "../../history/folder.ts";
import { isAssetPath } from "../../history/assets.ts";
import { codeOf } from "../../history/steps.ts";
import { writeFileAtomically } from "../../output/write.ts";
import { currentSignatures } from "../../git/write/identity.ts";
import { changeTree } from "../../git/write/trees.ts";
import { makeChange } from "../../git/write/undo.ts";
import { workingChanges } from "../../working-tree/changes.ts";
import type { RepositoryWriter } from "../../git/write/writer.ts";
import { checkedOutBranches } from "../../git/write/worktrees.ts";
import { checkSlugIsFree, type Branch } from "../rewrite/branch.ts";
import { rewritten, stepMessage } from "../rewrite/drafts.ts";
import { encodeLike } from "../rewrite/encode-like.ts";
import { lineOfStep, shortcodeFor, withShortcodeLast } from "../rewrite/shortcodes.ts";

export interface AddOptions {
  readonly message?: string;
  /** The title of a new chapter for the step to begin. */
  readonly chapter?: string;
  /** Who made the assets that are new. */
  readonly credit?: string;
}

export interface Added {
  /** The line of the step's shortcode in the text. */
  readonly line: number | undefined;
  /** All that was committed, within the tutorial's folder. */
  readonly files: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * Commits the code in the working directory as the next step, together with the text, to which it adds the
 * shortcode. Assets get their own commit just before, because a step's message holds its hints, not credits.
 */
export async function addStep(
  writer: RepositoryWriter,
  branch: Branch,
  slug: string,
  options: AddOptions,
): Promise<Added> {
  const { layout, tip, textPath } = branch;
  checkSlugIsFree(branch, slug);
  const workTree = (await checkedOutBranches(writer)).get(branch.name);
  if (!workTree) {
    const hint = `run \`git switch ${branch.name}\`, or give the code with \`stepbook step insert ${slug} --from FILE\``;
    throw fault({
      code: "not-checked-out",
      message: `${branch.name} is not checked out, so it has no current code`,
      hint,
    });
  }
  const onDisk = (path: string): string => join(workTree, layout.name, path);
  const inRoot = (path: string): string => `${layout.name}/${path}`;
  if (codeOf(await readFromDisk(onDisk(layout.codePath))) === tip.code) {
    const message = "the code has not changed since the last commit";
    const hint = "write the step's code there and save it";
    throw fault({ code: "empty-step", file: inRoot(layout.codePath), message, hint });
  }
  const withShortcode = (text: string): string =>
    lineOfStep(text, slug) ? text : withShortcodeLast(text, shortcodeFor(branch, slug), options.chapter);
  const { name, codePath } = layout;
  const unsaved = await workingChanges(writer, workTree, { name, tip: tip.commit.id, codePath, textPath });
  const changes = new Map(unsaved.changes);
  const textFile =
    changes.get(textPath) ?? (await entryAt(writer.repository, tip.commit.tree, inRoot(textPath)));
  changes.set(textPath, await rewritten(writer, textFile, withShortcode));

  const signatures = await currentSignatures(writer);
  const commit = async (parent: string, files: readonly string[], message: string): Promise<string> => {
    const changed = new Map(files.map((path) => [inRoot(path), changes.get(path)]));
    const tree = await changeTree(writer, tip.commit.tree, changed);
    return writer.objects.commit({ tree, parents: [parent], ...signatures, message });
  };
  const files = [...changes.keys()].sort();
  const assets = files.filter(isAssetPath);
  const credit = `${`Update the assets\n\n${options.credit ?? ""}`.trim()}\n`;
  const parent = assets.length > 0 ? await commit(tip.commit.id, assets, credit) : tip.commit.id;
  const to = await commit(parent, files, stepMessage(`{#${slug}}`, options.message));

  // Save the text before moving the branch: after a kill in between, a second run finds the shortcode in place.
  const saved = await readFromDisk(onDisk(textPath));
  const text = withShortcode(textOf(saved));
  if (text !== textOf(saved)) await writeFileAtomically(onDisk(textPath), encodeLike(text, saved));
  const move = { branch: branch.name, from: tip.commit.id, to, keepFiles: files.map(inRoot) };
  await makeChange(writer, { label: `step add ${slug}`, moves: [move] });

  const hint = `run \`stepbook step undo\`, then add the step again with --credit "who made it, and its licence"`;
  const diagnostics = (options.credit ? [] : assets.filter((path) => changes.get(path))).map(
    (path): Diagnostic => ({
      severity: "warning",
      code: "uncredited-asset",
      file: inRoot(path),
      message: "this asset has no credit",
      hint,
    }),
  );
  return { line: lineOfStep(text, slug), files, diagnostics: [...unsaved.warnings, ...diagnostics] };
}
