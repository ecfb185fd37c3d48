import { fault } from "../../../common/diagnostic.ts";
import { checkSlug } from "../../../git/write/names.ts";
import { checkSlugIsFree, findStep } from "../branch.ts";
import { draftOf } from "../drafts.ts";
import type { Bench, OperationOf, Plan } from "../operation.ts";
import { withCheckRenamed, withText } from "../side-files.ts";
import { withSlugRenamed } from "../text.ts";

export async function planRename(bench: Bench, { step: name, slug }: OperationOf<"rename">): Promise<Plan> {
  const { branch } = bench;
  const step = findStep(branch, name);
  if (step === branch.line[0])
    throw fault({ code: "base-needed", message: "the {base} commit cannot be a step" });
  checkSlug(slug);
  checkSlugIsFree(branch, slug, step);
  const tag = slug === step.slug ? undefined : `{#${slug}}`;
  const drafts = branch.line.map((each) => (each === step ? { ...draftOf(each), tag } : draftOf(each)));
  const label = `rename ${name} ${slug}`;
  const old = step.slug;
  // Where two commits had the slug, the text and the check stay with the one that keeps it.
  if (!old || !tag || branch.line.some((other) => other !== step && other.slug === old)) {
    return { label, drafts, advice: [] };
  }
  const renamed = await withCheckRenamed(bench, drafts, old, slug);
  return {
    label,
    drafts: await withText(bench, renamed, withSlugRenamed(branch.text, old, slug)),
    advice: [],
  };
}
