import type { Diagnostic } from "../../../runtime/contracts/diagnostic.ts";
import { moveOf, type Move } from "../../git/write/branches.ts";
import { makeChange } from "../../git/write/undo.ts";
import type { RepositoryWriter } from "../../git/write/writer.ts";
import { titleOf, type Branch } from "../rewrite/branch.ts";
import { rebase, type Answers } from "../rewrite/rebase.ts";
import { writeDrafts } from "../rewrite/drafts.ts";
import type { PlanContext, Operation, Plan } from "../rewrite/operation.ts";
import { sideBranchesOf } from "../../history/snapshots.ts";
import { isSigned } from "../../git/objects.ts";
import { planDrop } from "./drop.ts";
import { planEdit, planInsert } from "./edit.ts";
import { planMove } from "./move.ts";
import { planRename } from "./rename.ts";
import { planReplace } from "./replace.ts";

export interface Outcome {
  readonly label: string;
  /** The moves of the tutorial's branch and of its side branches. */
  readonly moves: readonly Move[];
  /** How many of the tutorial's commits were written anew. */
  readonly commits: number;
  readonly diagnostics: readonly Diagnostic[];
}

type Planner = (context: PlanContext, operation: Operation) => Plan | Promise<Plan>;

const PLANNERS = {
  edit: planEdit,
  insert: planInsert,
  drop: planDrop,
  move: planMove,
  rename: planRename,
  replace: planReplace,
};

function sideEffects({ line }: Branch, { drafts }: Plan, newIds: ReadonlyMap<string, string>): Diagnostic[] {
  const emptied = drafts.flatMap(({ replaces: step, code, tag }, at): Diagnostic[] => {
    if (!step?.slug || tag || code !== drafts[at - 1]?.code) return [];
    if (step.code === line[line.indexOf(step) - 1]?.code) return [];
    const hint = `take it out with \`stepbook step drop ${step.slug}\``;
    const message = `${titleOf(step)} no longer changes the code`;
    return [{ severity: "warning", code: "empty-step", slug: step.slug, message, hint }];
  });
  const unsigned = line.filter(({ commit }) => newIds.get(commit.id) !== commit.id && isSigned(commit));
  if (unsigned.length === 0) return emptied;
  const message = `a signature covers a commit's content, so ${unsigned.length} of the new commits have lost theirs`;
  return [...emptied, { severity: "note", code: "signatures-dropped", message }];
}

/** Rebases each side branch onto its rewritten fork; otherwise it would still show the old code. */
async function sideMoves(
  { writer, branch, answers }: PlanContext,
  plan: Plan,
  ids: readonly string[],
  newIds: Map<string, string>,
  diagnostics: Diagnostic[],
): Promise<Move[]> {
  const moves: Move[] = [];
  const places = new Map(plan.drafts.map(({ replaces }, at) => [replaces, at]));
  for (const { revision, fork, steps } of await sideBranchesOf(writer.repository, branch)) {
    // A dropped step's side branch leaves from the commit before it.
    const kept =
      fork && branch.line.slice(0, branch.line.indexOf(fork) + 1).findLast((step) => places.has(step));
    const at = places.get(kept) ?? 0;
    if (!fork || steps.length === 0 || (ids[at] === fork.commit.id && !plan.onSide)) continue;
    if (!branch.tips.all.has(revision)) {
      const message = `the alternative ${revision} is not a branch, so it still has the old code`;
      const hint = "name a branch in the shortcode";
      diagnostics.push({ severity: "warning", code: "alternative-left", message, hint });
      continue;
    }
    const drafts =
      (await plan.onSide?.(steps)) ?? rebase(answers, steps, fork.code, plan.drafts[at]?.code ?? "");
    const tip = (await writeDrafts(writer, drafts, ids[at], newIds)).at(-1);
    if (tip && tip !== branch.tips.all.get(revision)) moves.push(moveOf(branch.tips, revision, tip));
  }
  return moves;
}

/**
 * Writes the whole new history beside the old one, and only then moves the branch.
 * Throws `StepConflict` at a conflict that `answers` does not settle.
 */
export async function rewrite(
  writer: RepositoryWriter,
  branch: Branch,
  operation: Operation,
  answers: Answers,
): Promise<Outcome> {
  const context = { writer, branch, answers };
  const plan = await (PLANNERS[operation.kind] as Planner)(context, operation);
  const newIds = new Map<string, string>();
  const ids = await writeDrafts(writer, plan.drafts, branch.line[0]?.commit.parents[0], newIds);
  const tip = ids.at(-1) ?? branch.tip.commit.id;
  const diagnostics = [...(plan.advice ?? []), ...sideEffects(branch, plan, newIds)];
  const moves = [
    ...(tip === branch.tip.commit.id ? [] : [moveOf(branch.tips, branch.name, tip)]),
    ...(await sideMoves(context, plan, ids, newIds, diagnostics)),
  ];
  await makeChange(writer, { label: `step ${plan.label}`, moves });
  const old = new Set(branch.line.map(({ commit }) => commit.id));
  return { label: plan.label, moves, commits: ids.filter((id) => !old.has(id)).length, diagnostics };
}
