import { fault } from "../../common/diagnostic.ts";
import { changesBetween } from "../../git/write/trees.ts";
import { findStep } from "../rewrite/branch.ts";
import { fileIn, type Snapshot } from "../../history/snapshots.ts";
import { draftOf, withChanges, type Draft } from "../rewrite/drafts.ts";
import type { PlanContext, OperationOf, Plan } from "../rewrite/operation.ts";
import { withText } from "../rewrite/text-and-checks.ts";
import { adviceAt, lineOfStep, withShortcodeMoved } from "../rewrite/shortcodes.ts";
import { rebase } from "../rewrite/rebase.ts";

/** Applies the change from `from` to `to` to each draft's other files, where the draft has `from`'s version. */
async function withOtherFiles(
  { writer }: PlanContext,
  drafts: Draft[],
  from: Snapshot,
  to: Snapshot,
): Promise<Draft[]> {
  const { repository } = writer;
  const changes = [...(await changesBetween(repository, from.folderTree, to.folderTree))];
  const isAsBefore = async ({ files }: Draft, path: string): Promise<boolean> =>
    path !== files.codePath &&
    (await fileIn(repository, files, path))?.id === (await fileIn(repository, from, path))?.id;
  return Promise.all(
    drafts.map(async (draft) => {
      const applies = await Promise.all(changes.map(([path]) => isAsBefore(draft, path)));
      const own = changes.filter((_, index) => applies[index]);
      return withChanges(draft, own);
    }),
  );
}

/** Moves a step later: the commits that it passes lose its change, and it takes the files of the last of them. */
async function later(
  context: PlanContext,
  parent: Snapshot,
  step: Snapshot,
  passed: Snapshot[],
): Promise<Draft[]> {
  const last = passed.at(-1) ?? step;
  const without = rebase(context.answers, passed, step.code, parent.code);
  return [
    ...(await withOtherFiles(context, without, step, parent)),
    { replaces: step, files: last, code: last.code },
  ];
}

/** Moves a step earlier. It works backwards from the step's code, which shows where its lines sit among the others. */
async function earlier(
  context: PlanContext,
  start: Snapshot,
  step: Snapshot,
  passed: Snapshot[],
): Promise<Draft[]> {
  const parent = passed.at(-1) ?? start;
  // The step will directly follow `start`, so a conflict in that code is reported against the step.
  const before = [{ ...step, code: start.code }, ...passed.slice(0, -1)];
  const drafts = rebase(context.answers, before.toReversed(), parent.code, step.code)
    .toReversed()
    .map((draft, index) => (index === 0 ? { replaces: step, files: start, code: draft.code } : draft));
  return [
    ...(await withOtherFiles(context, drafts, parent, step)),
    { replaces: parent, files: step, code: step.code },
  ];
}

/** Only the commits that the step passes change, so the finished program stays the same. */
export async function planMove(context: PlanContext, operation: OperationOf<"move">): Promise<Plan> {
  const { branch } = context;
  const { line } = branch;
  const [step, after] = [findStep(branch, operation.step), findStep(branch, operation.after)];
  const [from, to] = [line.indexOf(step), line.indexOf(after)];
  const parent = line[from - 1];
  if (!parent) throw fault({ code: "base-needed", message: "the {base} commit must come first" });
  const label = `move ${step.slug ?? operation.step}`;
  const drafts = line.map((snapshot) => draftOf(snapshot));
  if (after === step || after === parent) return { label, drafts };
  const moved =
    to > from
      ? await later(context, parent, step, line.slice(from + 1, to + 1))
      : await earlier(context, after, step, line.slice(to + 1, from));
  drafts.splice(Math.min(from, to + 1), moved.length, ...moved);
  if (!step.slug) return { label, drafts };

  const others = line.filter((other) => other !== step);
  const place = others.indexOf(after) + 1;
  const text = withShortcodeMoved(branch.text, step.slug, others.slice(0, place), others.slice(place));
  const was = lineOfStep(branch.text, step.slug);
  const [message, hint] =
    text === undefined
      ? ["this shortcode is part of a task or list, so it stayed", "move all of that to the step's new place"]
      : ["the step's shortcode is now here", `bring its words from near line ${was}`];
  const advice = adviceAt(branch, text ?? branch.text, step.slug, message, hint);
  return { label, drafts: await withText(context, drafts, text ?? branch.text), advice };
}
