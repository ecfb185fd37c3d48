import type { Diagnostic } from "../diagnostic.ts";
import type { Commit, Repository } from "../git/repository.ts";
import { noting } from "./faults.ts";
import type { Layout } from "./layout.ts";
import { isBase, lineBackTo } from "./line.ts";
import { codeAlong, stepsOf, tagFaults } from "./steps.ts";
import type { Tutorial } from "./tutorial.ts";

/** The revisions that a text may offer as another way. One that is only quoted in code does no harm here. */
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
  pinned: Readonly<Record<string, string>> = {},
): Promise<Pick<Tutorial, "alternatives" | "alternativeTips"> & { diagnostics: Diagnostic[] }> {
  const diagnostics: Diagnostic[] = [];
  const mainLine = new Set(line.map(({ id }) => id));
  // After the main line has been rewritten, a side branch still leaves it at a step of the same subject.
  const mainSubjects = new Set(
    line.map(({ subject }) => subject).filter((subject) => subject.startsWith("{")),
  );
  const [alternatives, tips] = [new Map<string, Tutorial["steps"]>(), new Map<string, string | undefined>()];
  for (const revision of alternativesNamedIn(text)) {
    await noting(diagnostics, { file: `${layout.name}/tutorial.md` }, async () => {
      const tip = await repository.resolve((Object.hasOwn(pinned, revision) && pinned[revision]) || revision);
      tips.set(revision, tip);
      if (tip === undefined) return;
      const back = await lineBackTo(repository, tip, (commit) => mainLine.has(commit.id) || isBase(commit));
      const lastShared = back.slice(0, -1).findLastIndex(({ subject }) => mainSubjects.has(subject));
      const side = back.slice(Math.max(0, lastShared));
      diagnostics.push(...tagFaults(side));
      alternatives.set(revision, stepsOf(side, await codeAlong(repository, side, layout)));
    });
  }
  return {
    alternatives: Object.fromEntries(alternatives),
    alternativeTips: Object.fromEntries(tips),
    diagnostics,
  };
}
