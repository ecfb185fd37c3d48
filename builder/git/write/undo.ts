import { z } from "zod";
import { fault } from "../../common/diagnostic.ts";
import { branchTips, changeSchema, moveBranches, type Change } from "./branches.ts";
import type { Destination } from "./destination.ts";
import { StateFile } from "./state-file.ts";

const REMEMBERED_CHANGES = 100;

export function pastChanges(destination: Destination): StateFile<Change[]> {
  return new StateFile(destination, "undo.json", z.array(changeSchema));
}

/** Like `moveBranches`, and `undoChange` can take it back. */
export async function makeChange(destination: Destination, change: Change): Promise<void> {
  const moves = change.moves.filter(({ from, to }) => from !== to);
  if (moves.length === 0) return;
  const note = pastChanges(destination);
  const earlier = note.read() ?? [];
  // Recorded before the move, so that a kill cannot leave a change with no undo. An unused record matches no tip.
  note.write([...earlier, { ...change, moves }].slice(-REMEMBERED_CHANGES));
  await moveBranches(destination, change).catch(async (error: unknown) => {
    const { local } = await branchTips(destination);
    if (moves.every(({ branch, to }) => local.get(branch) !== to)) note.write(earlier);
    throw error;
  });
}

/** Takes back the change that brought `branch` to where it is. Each further call goes one change further back. */
export async function undoChange(destination: Destination, branch: string): Promise<Change> {
  const note = pastChanges(destination);
  const changes = note.read() ?? [];
  const { local } = await branchTips(destination);
  const onBranch = changes.filter(({ moves }) => moves.some((move) => move.branch === branch));
  const last = onBranch.findLast(({ moves }) =>
    moves.some((move) => move.branch === branch && move.to === local.get(branch)),
  );
  if (!last) {
    const other = onBranch.length === 0 && changes.at(-1)?.moves[0]?.branch;
    throw fault({
      code: "nothing-to-undo",
      message:
        onBranch.length > 0
          ? `${branch} has moved since Stepbook last changed it, and undoing would lose that work`
          : `there is no change to ${branch} to undo`,
      hint: other
        ? `the last change was to ${other}; name it with -b`
        : `\`git reflog ${branch} --\` lists where it has been`,
    });
  }
  const moves = last.moves
    .filter((move) => local.get(move.branch) === move.to)
    .map((move) => ({ ...move, from: move.to, to: move.from ?? move.remoteTip }));
  await moveBranches(destination, { label: `undo ${last.label}`, moves });
  note.write(changes.filter((change) => change !== last));
  return last;
}
