import { fault } from "../../common/diagnostic.ts";
import type { Diagnostic } from "../../../runtime/contracts/diagnostic.ts";
import type { Repository } from "../../git/repository.ts";
import { slugOf } from "../../history/commits.ts";
import { shellWord } from "../../common/shell-word.ts";
import { pastTips } from "../../git/reflog.ts";
import { idsAlong, lineOf } from "./merge/ancestry.ts";

/** A version's slugs, in lower case, since two that differ only in case count as one. */
export async function slugsOf(repository: Repository, tip: string | undefined): Promise<string[]> {
  const line = tip ? await lineOf(repository, tip) : [];
  return line.flatMap(({ subject }) => slugOf(subject)?.toLowerCase() ?? []);
}

/** The slugs that more than one step has at `tip`, leaving out those that were already repeated at `base`. */
export async function repeatedSlugs(repository: Repository, tip: string, base?: string): Promise<string[]> {
  const repeats = (slugs: string[]): string[] => slugs.filter((slug, at) => slugs.indexOf(slug) < at);
  const old = repeats(await slugsOf(repository, base));
  return repeats(await slugsOf(repository, tip)).filter((slug) => !old.includes(slug));
}

async function lastValidTip(
  repository: Repository,
  tips: string[],
  base?: string,
): Promise<string | undefined> {
  for (const tip of tips) {
    const isReadable = (await idsAlong(repository, tip)).length > 0;
    if (isReadable && (await repeatedSlugs(repository, tip, base)).length === 0) return tip;
  }
  return base;
}

/** Refuses a version that repeats a slug which `base` does not. `remote` is given if the version is the remote's. */
export async function checkNoNewRepeats(
  repository: Repository,
  branch: string,
  tip: string,
  base: string | undefined,
  remote?: string,
): Promise<void> {
  const [slug] = await repeatedSlugs(repository, tip, base);
  if (slug === undefined) return;
  const sound = (await lastValidTip(repository, pastTips(repository, branch, remote), base))?.slice(0, 12);
  const name = shellWord(branch);
  const mend = remote
    ? "ask whoever pushed it to run `stepbook sync`, which repairs it or says how to"
    : "reword one of the two commits with `git rebase -i`";
  const back = remote
    ? `\`git push --force-with-lease ${shellWord(remote)} ${shellWord(`${sound}:${branch}`)}\``
    : `\`git switch ${name}\` and \`git reset --keep ${sound}\``;
  throw fault({
    code: "repeated-slug",
    slug,
    message: `${remote ? `${remote}/` : ""}${branch} has two steps called {#${slug}}, so nothing was changed`,
    hint: `${mend}${sound ? `, or go back to the last version without the repeat with ${back}` : ""}; then sync again`,
  });
}

/** A repeat that both sides already have is only a warning, since the sync may bring the fix. */
export async function repeatWarnings(
  repository: Repository,
  branch: string,
  tip: string,
): Promise<Diagnostic[]> {
  return [...new Set(await repeatedSlugs(repository, tip))].map((slug) => ({
    severity: "warning",
    code: "repeated-slug",
    slug,
    message: `${branch} has two steps called {#${slug}}, so it cannot be built`,
    hint: "if `git pull --rebase` made the second, run `stepbook sync` in that clone; otherwise reword one with `git rebase -i`",
  }));
}
