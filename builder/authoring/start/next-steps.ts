import { InputError } from "../../common/diagnostic.ts";
import type { Repository } from "../../git/repository.ts";
import { readCatalogue } from "../../history/catalogue.ts";
import { shellWord } from "../../common/shell-word.ts";

const MOST_NAMED = 8;

async function listedBranches(repository: Repository): Promise<string[]> {
  try {
    const { entries } = await readCatalogue(repository, { indexSource: "RECIPES_TIP" });
    return entries.map(({ revision }) => revision.replace(/^origin\//, ""));
  } catch (error) {
    // An empty or faulty index is for `check` to report.
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** The lines that end `init`: how to start on a tutorial that the repository has, or else on a first one. */
export async function whatNext(repository: Repository, lead: string): Promise<string[]> {
  const branches = await listedBranches(repository);
  const [first] = branches;
  if (first === undefined) return [`${lead}: stepbook new "My first game"`];
  const more = branches.length > MOST_NAMED ? ` and ${branches.length - MOST_NAMED} more` : "";
  return [
    `Tutorials here: ${branches.slice(0, MOST_NAMED).join(", ")}${more}.`,
    `${lead}: \`git switch ${shellWord(first)}\`, then \`stepbook sync\` and \`stepbook dev\`. To add a tutorial: stepbook new "Its title"`,
  ];
}
