import type { Repository } from "../git/repository.ts";
import { alternativesNamedIn } from "./alternatives.ts";
import { isBase, lineBackTo } from "./commits.ts";
import { snapshotsOf, type History, type Snapshot } from "../authoring/rewrite/branch.ts";

export interface SideBranch {
  /** As the text writes it. */
  readonly revision: string;
  /** The last commit that it shares with the main line, if it still shares any. */
  readonly fork: Snapshot | undefined;
  readonly steps: readonly Snapshot[];
}

/** The branches that the text offers as another way. */
export async function sideBranchesOf(
  repository: Repository,
  { line, layout, text }: History,
): Promise<SideBranch[]> {
  const mainLine = new Map(line.map((snapshot) => [snapshot.commit.id, snapshot]));
  const found: SideBranch[] = [];
  for (const revision of alternativesNamedIn(text)) {
    const tip = await repository.resolve(revision);
    if (tip === undefined) continue;
    const [first, ...own] = await lineBackTo(
      repository,
      tip,
      (commit) => mainLine.has(commit.id) || isBase(commit),
    );
    found.push({
      revision,
      fork: mainLine.get(first?.id ?? ""),
      steps: await snapshotsOf(repository, own, layout),
    });
  }
  return found;
}
