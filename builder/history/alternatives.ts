import { fault } from "../common/diagnostic.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import type { Commit, Repository } from "../git/repository.ts";
import { LIMITS } from "../common/limits.ts";
import { noting } from "../common/faults.ts";
import type { Layout } from "./layout.ts";
import { isBase, lineBackTo } from "./commits.ts";
import { codeAlong, historyTooLarge, stepsOf, tagFaults } from "./steps.ts";
import type { Tutorial } from "./tutorial.ts";

/** The revisions named by `alternative` shortcodes. One quoted in a code block is included too, harmlessly. */
export function alternativesNamedIn(text: string): string[] {
  const named = text.matchAll(/\{\{[^\S\n]*<[^\S\n]*alternative[^\S\n]+([^\s>]+)/gi);
  return [...new Set(Array.from(named, ([, revision = ""]) => revision))];
}

/** The steps of each side branch since it left the main line. `pinned` gives the commits that a release recorded. */
export async function readAlternatives(
  repository: Repository,
  line: readonly Commit[],
  layout: Layout,
  text: string,
  diagnostics: Diagnostic[],
  pinned: Readonly<Record<string, string>> = {},
): Promise<Pick<Tutorial, "alternatives" | "alternativeTips">> {
  const mainLine = new Set(line.map(({ id }) => id));
  // After the main line has been rewritten, a side branch still leaves it at a step of the same subject.
  const mainSubjects = new Set(line.flatMap(({ subject }) => (subject.startsWith("{") ? subject : [])));
  const [alternatives, tips] = [new Map<string, Tutorial["steps"]>(), new Map<string, string | undefined>()];
  const [file, revisions] = [`${layout.name}/tutorial.md`, alternativesNamedIn(text)];
  const spent = { commits: 0, bytes: 0 };
  for (const revision of revisions) {
    await noting(diagnostics, { file }, async () => {
      const tip = await repository.resolve((Object.hasOwn(pinned, revision) && pinned[revision]) || revision);
      tips.set(revision, tip);
      if (tip === undefined) return;
      const back = await lineBackTo(repository, tip, (commit) => mainLine.has(commit.id) || isBase(commit));
      const lastShared = back.slice(0, -1).findLastIndex(({ subject }) => mainSubjects.has(subject));
      const side = back.slice(Math.max(0, lastShared));
      diagnostics.push(...tagFaults(side));
      const code = await codeAlong(repository, side, layout);
      spent.commits += back.length;
      for (const { length } of [...new Set(code), ...side.map(({ message }) => message)])
        spent.bytes += length;
      alternatives.set(revision, stepsOf(side, code));
    });
    if (spent.bytes > LIMITS.historyBytes) throw historyTooLarge(file);
    if (revisions.length > LIMITS.alternatives || spent.commits > LIMITS.commits) {
      const message = `a text can offer at most ${LIMITS.alternatives} side branches, of ${LIMITS.commits} commits in all`;
      throw fault({ code: "too-many-alternatives", file, message, hint: "split it into several tutorials" });
    }
  }
  return { alternatives: Object.fromEntries(alternatives), alternativeTips: Object.fromEntries(tips) };
}
