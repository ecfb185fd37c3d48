import { fileIn } from "../../history/snapshots.ts";
import { isFolder } from "../../git/trees.ts";
import { rewritten, withChanges, type Draft } from "./drafts.ts";
import type { PlanContext } from "./operation.ts";

/**
 * Sets `tutorial.md` in the commit that last changed it and in all later ones, but not before the draft at
 * `earliest`. The tip then has the new text without an extra commit.
 */
export async function withText(
  { writer, branch }: PlanContext,
  drafts: readonly Draft[],
  text: string,
  earliest = 0,
): Promise<Draft[]> {
  if (text === branch.text) return [...drafts];
  const { repository } = writer;
  const old = await fileIn(repository, branch.tip, branch.textPath);
  const change = [branch.textPath, await rewritten(writer, old, () => text)] as const;
  const versions = await Promise.all(drafts.map(({ files }) => fileIn(repository, files, branch.textPath)));
  const from = Math.max(earliest, versions.findLastIndex((file) => file?.id !== old?.id) + 1);
  return drafts.map((draft, at) =>
    at >= Math.min(from, drafts.length - 1) ? withChanges(draft, [change]) : draft,
  );
}

/** Gives an exercise's check the name `to` wherever the history has it or, without one, removes it. */
export function withCheckRenamed(
  { writer: { repository } }: PlanContext,
  drafts: readonly Draft[],
  from: string,
  to?: string,
): Promise<Draft[]> {
  return Promise.all(
    drafts.map(async (draft) => {
      const folder = await fileIn(repository, draft.files, "checks");
      const entries = folder && isFolder(folder) ? await repository.readTree(folder.id) : [];
      const checks = entries.filter(({ name }) => name.replace(/\.\w+$/, "") === from);
      const changes = checks.flatMap(({ name, ...file }) => [
        [`checks/${name}`, undefined] as const,
        ...(to ? [[`checks/${to}${name.slice(from.length)}`, file] as const] : []),
      ]);
      return withChanges(draft, changes);
    }),
  );
}
