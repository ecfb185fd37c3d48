import type { Command } from "../command.ts";
import { uncommittedWork } from "../../working-tree/uncommitted.ts";
import { unreadWording } from "../../working-tree/unread-wording.ts";
import { collectionSyncWarnings } from "../../authoring/sync/warnings.ts";
import { openCache } from "../../cache/cache.ts";
import { annotationOf } from "../github-annotations.ts";
import { checkCollection } from "../../check/check.ts";
import { DEFAULT_REPLAY_FOLDER } from "../../check/play/replays.ts";
import { loadConfigFor } from "../../config/load.ts";
import type { Diagnostic, Severity } from "../../../runtime/contracts/diagnostic.ts";
import { withRepository } from "../../git/open.ts";
import { faultsOf } from "../../common/faults.ts";
import { seconds, wholeNumber } from "../flags.ts";
import { withProgress } from "../progress.ts";
import { report } from "../report.ts";
import { addSelectionFlags, gatherFrom, type SelectionFlags } from "../selection-flags.ts";
import { counted } from "../../common/counted.ts";

interface Flags extends SelectionFlags {
  readonly play?: boolean;
  readonly games: number;
  readonly replays: string;
  readonly timeout: number;
  readonly json?: boolean;
  readonly strict?: boolean;
}

function findings(flags: Flags): Promise<Diagnostic[]> {
  return withRepository(flags.repositoryPath, async (repository) => {
    const config = await loadConfigFor(repository);
    const collection = await gatherFrom(repository, flags, config);
    const options = {
      config,
      cache: openCache(repository, flags.cache),
      timeoutSeconds: flags.timeout,
      play: flags.play ? { games: flags.games, replayFolder: flags.replays } : undefined,
    };
    const found = await withProgress("Running", (onProgress) =>
      checkCollection(collection, { ...options, onProgress }),
    );
    const stale = await collectionSyncWarnings(repository, collection, options.cache);
    return [
      ...stale,
      ...found,
      ...(await uncommittedWork(repository, collection)),
      ...(await unreadWording(repository, config)),
    ];
  });
}

/** Every key is always there, so that a script need not test for it. */
function asJson({ severity, code, tutorial, file, line, slug, message, hint }: Diagnostic): object {
  const fields = Object.entries({ severity, code, tutorial, file, line, slug, message, hint });
  return Object.fromEntries(fields.map(([key, value]) => [key, value ?? null]));
}

async function check(flags: Flags): Promise<void> {
  const diagnostics = await findings(flags).catch(faultsOf);
  const count = (wanted: Severity): number =>
    diagnostics.filter(({ severity }) => severity === wanted).length;
  const totals = (["error", "warning", "note"] as const).map((kind) => counted(count(kind), kind));
  if (flags.json) console.log(JSON.stringify(diagnostics.map(asJson), null, 2));
  else report(diagnostics);
  if (process.env.GITHUB_ACTIONS === "true") {
    // GitHub reads annotations from both streams, and --json needs standard output to itself.
    for (const diagnostic of diagnostics) console[flags.json ? "error" : "log"](annotationOf(diagnostic));
  }
  if (!flags.json) console.log(totals.join(", "));
  if (count("error") + (flags.strict ? count("warning") : 0) > 0) process.exitCode = 1;
}

export default function define(command: Command): void {
  addSelectionFlags(command)
    .description("Run the code of every step, and look for faults in the text.")
    .option("--play", "also play each finished program with random keys, clicks and answers")
    .option("--games <n>", "how many games to play of each", wholeNumber, 24)
    .option("--replays <folder>", "where to save the games that fail", DEFAULT_REPLAY_FOLDER)
    .option("--timeout <seconds>", "the time limit for each run", seconds, 20)
    .option("--json", "print the findings as a JSON array")
    .option("--strict", "exit with 1 for warnings too")
    .examples("stepbook check -b chase", "stepbook check --from-release v1.0 --play --strict")
    .action(check);
}
