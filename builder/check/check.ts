import type { TutorialCollection, GatherOptions } from "../bundle/collection.ts";
import type { Cache } from "../cache/cache.ts";
import type { Config } from "../config/config.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import { unreceivedBroadcasts } from "./broadcasts.ts";
import { EnginePool } from "./trials/engine-pool.ts";
import { checkExercises } from "./exercises.ts";
import { play } from "./play/play.ts";
import { saveReplay } from "./play/replays.ts";
import { checkSteps } from "./steps/check-steps.ts";
import { checkedTutorialOf, type CheckedTutorial } from "./trials/checked-tutorial.ts";
import { checkLinksAndImages } from "./links-and-images.ts";
import { trialRunner, type TrialContext } from "./trials/trial-runner.ts";
import { untaggedChanges } from "./untagged-changes.ts";
import { unusedAssets } from "./unused-assets.ts";

export interface CheckOptions {
  readonly config: Config;
  readonly cache: Cache;
  /** The time limit for each run. */
  readonly timeoutSeconds: number;
  /** Also play each finished program this many times, saving what fails below `replayFolder`. */
  readonly play?: { readonly games: number; readonly replayFolder: string };
  readonly onProgress?: GatherOptions["onProgress"];
}

async function checkTutorial(
  tutorial: CheckedTutorial,
  all: readonly CheckedTutorial[],
  context: TrialContext,
  options: CheckOptions,
): Promise<Diagnostic[]> {
  const runTrial = trialRunner(tutorial, context);
  const ran = [
    checkSteps(tutorial, runTrial, options.config, context.cache),
    checkExercises(tutorial, runTrial),
  ];
  const found = [
    ...(await Promise.all(ran)).flat(),
    ...untaggedChanges(tutorial),
    ...unreceivedBroadcasts(tutorial),
    ...checkLinksAndImages(tutorial, all),
    ...unusedAssets(tutorial),
  ];
  // If the program fails without any input, every game would only repeat that error.
  if (options.play && !found.some(({ code }) => code === "program-fails")) {
    for (const game of await play(tutorial, options.play.games, runTrial)) {
      found.push(await saveReplay(game, tutorial, options.play.replayFolder, options.config));
    }
  }
  return found.map((diagnostic) => ({ tutorial: tutorial.course.name, ...diagnostic }));
}

/** Everything that is wrong with a collection: what bundling found, and then what running and reading it finds. */
export async function checkCollection(
  collection: TutorialCollection,
  options: CheckOptions,
): Promise<Diagnostic[]> {
  const { config, cache, timeoutSeconds, onProgress } = options;
  const tutorials = collection.tutorials.map(({ bundle }) => checkedTutorialOf(bundle, config.engines));
  const trials = { queued: 0, done: 0 };
  const context: TrialContext = {
    pool: new EnginePool(),
    cache,
    timeoutSeconds,
    onTrial(state, tutorial) {
      trials[state]++;
      if (state === "done") onProgress?.(trials.done, trials.queued, tutorial);
    },
  };
  try {
    const found = await Promise.all(
      tutorials.map((tutorial) => checkTutorial(tutorial, tutorials, context, options)),
    );
    return [...collection.diagnostics, ...found.flat()];
  } finally {
    context.pool.dispose();
  }
}
