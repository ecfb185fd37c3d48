import type { Repository } from "../../git/repository.ts";
import { readCatalogue } from "../../history/catalogue.ts";
import { shellWord } from "../../common/shell-word.ts";
import { noting } from "../../common/faults.ts";

const MOST_NAMED = 8;

/** The lines that end `init`: how to start on a tutorial that the repository has, or else on a first one. */
export async function whatNext(repository: Repository, lead: string): Promise<string[]> {
  // An empty or faulty index is for `check` to report.
  const catalogue = await noting([], {}, () => readCatalogue(repository, { indexSource: "RECIPES_TIP" }));
  const branches = catalogue?.entries.map(({ revision }) => revision.replace(/^origin\//, "")) ?? [];
  const [first] = branches;
  if (first === undefined) return [`${lead}: stepbook new "My first game"`];
  const more = branches.length > MOST_NAMED ? ` and ${branches.length - MOST_NAMED} more` : "";
  return [
    `Tutorials here: ${branches.slice(0, MOST_NAMED).join(", ")}${more}.`,
    `${lead}: \`git switch ${shellWord(first)}\`, then \`stepbook sync\` and \`stepbook dev\`. To add a tutorial: stepbook new "Its title"`,
  ];
}
