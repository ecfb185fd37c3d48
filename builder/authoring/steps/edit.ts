import { fault } from "../../common/diagnostic.ts";
import { checkSlugIsFree, findStep } from "../rewrite/branch.ts";
import { draftOf, stepMessage } from "../rewrite/drafts.ts";
import type { PlanContext, OperationOf, Plan } from "../rewrite/operation.ts";
import { withText } from "../rewrite/text-and-checks.ts";
import { adviceAt, shortcodeFor, withShortcodeAmong } from "../rewrite/shortcodes.ts";
import { tagOf } from "../../history/commits.ts";
import { rebase } from "../rewrite/rebase.ts";

export function planEdit(
  { branch, answers }: PlanContext,
  { step: name, code, message }: OperationOf<"edit">,
): Plan {
  const step = findStep(branch, name);
  const at = branch.line.indexOf(step);
  const tag = tagOf(step.commit) ?? "";
  // A one-line message replaces only the subject, so the step keeps its credits, hints and "Fails:" line.
  const body = message?.includes("\n") ? "" : `\n\n${step.commit.body}`;
  const edited = {
    ...draftOf(step, code),
    message: message === undefined ? undefined : stepMessage(tag, message + body),
  };
  return {
    label: `edit ${step.slug ?? name}`,
    drafts: [
      ...branch.line.slice(0, at).map((earlier) => draftOf(earlier)),
      edited,
      ...rebase(answers, branch.line.slice(at + 1), step.code, edited.code),
    ],
  };
}

export async function planInsert(
  context: PlanContext,
  { slug, after, code, message }: OperationOf<"insert">,
): Promise<Plan> {
  const { branch, answers } = context;
  checkSlugIsFree(branch, slug);
  const parent = findStep(branch, after);
  if (code === parent.code) {
    const hint = "a step is the whole program as it should be once the learner has done that step";
    throw fault({ code: "empty-step", message: "the code is unchanged, so the step would be empty", hint });
  }
  const at = branch.line.indexOf(parent) + 1;
  const [earlier, later] = [branch.line.slice(0, at), branch.line.slice(at)];
  const drafts = [
    ...earlier.map((step) => draftOf(step)),
    { files: parent, code, message: stepMessage(`{#${slug}}`, message) },
    ...rebase(answers, later, parent.code, code),
  ];
  const text = withShortcodeAmong(branch.text, slug, shortcodeFor(branch, slug), earlier, later);
  const hint = "write the words that lead up to it";
  const advice = adviceAt(branch, text, slug, "the new step's shortcode is here", hint);
  return { label: `insert ${slug}`, drafts: await withText(context, drafts, text, at), advice };
}
