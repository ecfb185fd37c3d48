import { fault } from "../../common/diagnostic.ts";
import { checkSlugIsFree, findStep } from "../rewrite/branch.ts";
import { draftOf } from "../rewrite/drafts.ts";
import type { PlanContext, OperationOf, Plan } from "../rewrite/operation.ts";
import { withCheckRenamed, withText } from "../rewrite/text-and-checks.ts";
import { withSlugRenamed } from "../rewrite/shortcodes.ts";

export async function planRename(
  context: PlanContext,
  { step: name, slug }: OperationOf<"rename">,
): Promise<Plan> {
  const { branch } = context;
  const step = findStep(branch, name);
  if (step === branch.line[0])
    throw fault({ code: "base-needed", message: "the {base} commit cannot be a step" });
  checkSlugIsFree(branch, slug, step);
  const tag = slug === step.slug ? undefined : `{#${slug}}`;
  const drafts = branch.line.map((each) => (each === step ? { ...draftOf(each), tag } : draftOf(each)));
  const label = `rename ${name} ${slug}`;
  const old = step.slug;
  // Where two commits had the slug, the text and the check stay with the one that keeps it.
  if (!old || !tag || branch.line.some((other) => other !== step && other.slug === old)) {
    return { label, drafts };
  }
  const renamed = await withCheckRenamed(context, drafts, old, slug);
  return { label, drafts: await withText(context, renamed, withSlugRenamed(branch.text, old, slug)) };
}
