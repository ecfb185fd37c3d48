import type { Follower } from "../follower.ts";
import { claimsFor } from "./claims.ts";
import type { Judge, Verdict } from "./judge.ts";
import { withOwnWays, type OwnWay, type OwnWays } from "./own-way.ts";

/** What is known so far of the learner's way of doing a step. Only they can say whether a `likely` one is meant. */
export interface Finding {
  readonly slug: string;
  readonly way: OwnWay;
  readonly state: "trying" | "likely" | "proved" | "disproved";
}

/**
 * Looks for steps beyond `known` that `code` does in its own way, and reports as it goes. `loadJudge` is called
 * only if there is something to run.
 */
export async function* findOwnWays(
  follower: Follower,
  code: string,
  done: Iterable<string>,
  known: OwnWays,
  loadJudge: () => Promise<Judge>,
): AsyncGenerator<Finding> {
  const [ways, remembered] = [new Map(known), new Set(done)];
  const found = new Set<string>();
  // One step's being done may settle earlier ones, or bring the next within reach.
  for (let count = -1; count < found.size;) {
    count = found.size;
    const progress = withOwnWays(follower, follower.progress(code, remembered), ways);
    for (const claim of claimsFor(follower, progress, ways).filter(({ slug }) => !found.has(slug))) {
      const { slug, way } = claim;
      yield { slug, way, state: "trying" };
      let verdict: Verdict | undefined;
      for await (const next of (await loadJudge()).judge(progress.names.code, claim)) {
        if (verdict === "likely" && next !== "same") yield { slug, way, state: "disproved" };
        if ((verdict = next) === "likely") yield { slug, way, state: "likely" };
      }
      if (verdict === "broken") return;
      if (verdict !== "same") continue;
      ways.set(slug, way);
      remembered.add(slug);
      found.add(slug);
      yield { slug, way, state: "proved" };
      break;
    }
  }
}
