import type { Collection } from "../../bundle/collection.ts";
import type { Diagnostic } from "../../diagnostic.ts";
import type { Repository } from "../../git/repository.ts";
import { tryGit } from "./program.ts";

/** A note if the tutorial that is checked out was read from its commits while its files say something else. */
export async function uncommittedWork(
  repository: Repository,
  { tutorials }: Collection,
): Promise<Diagnostic[]> {
  const head = await repository.resolve("HEAD");
  const name = tutorials.find(({ bundle }) => bundle.tip === head)?.bundle.name;
  if (!repository.workTree || name === undefined) return [];
  const args = ["--no-optional-locks", "status", "--porcelain", "-z", "--no-renames", "--", name];
  const [first, ...others] =
    (await tryGit(repository.workTree, args))?.stdout.split("\0").filter(Boolean) ?? [];
  if (!first) return [];
  const more = others.length > 0 ? ` and to ${others.length} more` : "";
  return [
    {
      severity: "note",
      code: "uncommitted-work",
      tutorial: name,
      file: first.slice(3),
      message: `changes to this${more} are not committed, so they were left out`,
      hint: "commit code with `stepbook step add SLUG`, and anything else with `git add` and `git commit`",
    },
  ];
}
