import type { Follower } from "../follower.ts";
import { claimsFor } from "./claims.ts";
import type { Judge } from "./judge.ts";
import { withOwnWays, type OwnWay, type OwnWays } from "./own-way.ts";

/**
 * The steps beyond `known` that `code` does in its own way, each as soon as it is proved. `loadJudge` is called
 * only if there is something to run.
 */
export async function* findOwnWays(
  follower: Follower,
  code: string,
  done: Iterable<string>,
  known: OwnWays,
  loadJudge: () => Promise<Judge>,
): AsyncGenerator<[slug: string, way: OwnWay]> {
  const [ways, remembered] = [new Map(known), new Set(done)];
  const found = new Set<string>();
  // One step's being done may settle earlier ones, or bring the next within reach.
  for (;;) {
    const progress = withOwnWays(follower, follower.progress(code, remembered), ways);
    const claims = claimsFor(follower, progress, ways).filter(({ slug }) => !found.has(slug));
    const proved = claims.length > 0 && (await (await loadJudge()).firstProved(progress.names.code, claims));
    if (!proved) return;
    const { slug, way } = proved;
    ways.set(slug, way);
    remembered.add(slug);
    found.add(slug);
    yield [slug, way];
  }
}
