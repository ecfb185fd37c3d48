import type { Collection } from "../bundle/collection.ts";
import type { Cache } from "../cache/cache.ts";
import type { Progress } from "../cli/progress.ts";
import type { Config } from "../config/config.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import { unheardBroadcasts } from "./broadcasts.ts";
import { EnginePool } from "./trials/engine-pool.ts";
import { checkExercises } from "./exercises.ts";
import { play } from "./play.ts";
import { saveReplay } from "./replays.ts";
import { checkSteps } from "./steps.ts";
import { subjectOf, type Subject } from "./trials/subject.ts";
import { checkText } from "./text.ts";
import { attemptsOn, type Bench } from "./trials/trials.ts";
import { untaggedChanges } from "./untagged.ts";
import { unusedAssets } from "./unused-assets.ts";

export interface CheckOptions {
  readonly config: Config;
  readonly cache: Cache;
  /** For each run of some code. */
  readonly timeoutSeconds: number;
  /** Also play each finished program this many times, saving what fails below `replayFolder`. */
  readonly play?: { readonly games: number; readonly replayFolder: string };
  readonly onProgress?: Progress;
}

async function checkTutorial(
  subject: Subject,
  all: readonly Subject[],
  bench: Bench,
  options: CheckOptions,
): Promise<Diagnostic[]> {
  const attempt = attemptsOn(subject, bench);
  const ran = await Promise.all([
    checkSteps(subject, attempt, options.config),
    checkExercises(subject, attempt),
  ]);
  const found = [
    ...ran.flat(),
    ...untaggedChanges(subject),
    ...unheardBroadcasts(subject),
    ...checkText(subject, all),
    ...unusedAssets(subject),
  ];
  // Every game would only meet again the error that the program has without any input.
  if (options.play && !found.some(({ code }) => code === "program-fails")) {
    for (const game of await play(subject, options.play.games, attempt)) {
      found.push(await saveReplay(game, subject, options.play.replayFolder, options.config));
    }
  }
  return found.map((diagnostic) => ({ tutorial: subject.course.name, ...diagnostic }));
}

/** Everything that is wrong with a collection: what bundling found, and then what running and reading it finds. */
export async function checkCollection(collection: Collection, options: CheckOptions): Promise<Diagnostic[]> {
  const { config, cache, timeoutSeconds, onProgress } = options;
  const subjects = collection.tutorials.map(({ bundle }) => subjectOf(bundle, config.engines));
  const trials = { queued: 0, done: 0 };
  const bench: Bench = {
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
      subjects.map((subject) => checkTutorial(subject, subjects, bench, options)),
    );
    return [...collection.diagnostics, ...found.flat()];
  } finally {
    bench.pool.dispose();
  }
}
