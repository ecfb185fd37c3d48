import { fault } from "../../common/diagnostic.ts";
import { changesBetween } from "../../git/write/trees.ts";
import { findStep } from "../rewrite/branch.ts";
import { draftOf } from "../rewrite/drafts.ts";
import type { PlanContext, OperationOf, Plan } from "../rewrite/operation.ts";
import { withCheckRenamed, withText } from "../rewrite/text-and-checks.ts";
import { adviceAt, withoutShortcode } from "../rewrite/shortcodes.ts";
import { rebase } from "../rewrite/rebase.ts";

export async function planDrop(context: PlanContext, operation: OperationOf<"drop">): Promise<Plan> {
  const { writer, branch, answers } = context;
  const step = findStep(branch, operation.step);
  const at = branch.line.indexOf(step);
  const parent = branch.line[at - 1];
  if (!parent) {
    const hint = "change where the learner starts with `stepbook step edit base`";
    throw fault({ code: "base-needed", message: "every tutorial needs its {base} commit", hint });
  }
  // Only the change to the code is dropped. The commit stays, untagged, if it is a merge, if it holds the credit
  // for assets, or if it is the last one and changes other files.
  const changed = await changesBetween(writer.repository, parent.folderTree, step.folderTree);
  const others = [...changed.keys()].filter((path) => path !== step.codePath);
  const stays =
    others.some((path) => step === branch.tip || path.includes("-assets/")) || step.commit.parents.length > 1;
  const rest = { ...draftOf(step, parent.code), tag: step.slug && `Other files from ${step.slug}` };
  const drafts = [
    ...branch.line.slice(0, at).map((earlier) => draftOf(earlier)),
    ...(stays ? [rest] : []),
    ...rebase(answers, branch.line.slice(at + 1), step.code, parent.code),
  ];
  const label = `drop ${step.slug ?? operation.step}`;
  if (!step.slug || branch.line.some((other) => other !== step && other.slug === step.slug)) {
    return { label, drafts };
  }
  const hint = "take out the words about that step";
  const advice = adviceAt(branch, branch.text, step.slug, "the step's shortcode was here, and is gone", hint);
  const unchecked = await withCheckRenamed(context, drafts, step.slug);
  const text = withoutShortcode(branch.text, step.slug);
  return { label, drafts: await withText(context, unchecked, text), advice };
}
