import { InvalidArgumentError, Option } from "commander";
import type { Command } from "./command.ts";
import {
  gatherCollection,
  type TutorialCollection,
  type GatherOptions,
  type Shard,
} from "../bundle/collection.ts";
import { openCache } from "../cache/cache.ts";
import { loadConfigFor } from "../config/load.ts";
import type { Repository } from "../git/repository.ts";
import { INDEX_SOURCES, type Selection } from "../history/catalogue.ts";
import { choiceFlag, repeated } from "./flags.ts";
import { withProgress } from "./progress.ts";

export interface SelectionFlags extends Selection {
  readonly cache: boolean;
  readonly shard?: Shard;
}

function shard(value: string): Shard {
  const [index = 0, count = 0] = /^(\d{1,6})\/(\d{1,6})$/.exec(value)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count)
    throw new InvalidArgumentError("Give a part and the number of parts, from 1/4 to 4/4, say.");
  return { index, count };
}

/** The flags that choose tutorials. The parsed options are `SelectionFlags`. */
export function addSelectionFlags(command: Command): Command {
  return command
    .repositoryOption()
    .addOption(
      new Option("-b, --tip-revision <rev>", "take this tutorial instead of those in index.yaml (repeatable)")
        .argParser(repeated)
        .conflicts(["fromRelease", "indexSource"]),
    )
    .addOption(
      new Option("--from-release <rev>", "take the tutorials of this release").conflicts("indexSource"),
    )
    .addOption(
      choiceFlag(
        "--index-source <source>",
        "where index.yaml is (default: the working directory if it has one)",
        INDEX_SOURCES,
      ),
    )
    .option("--no-cache", "neither read nor write the cache")
    .addOption(
      new Option("--shard <i/n>", "only fill the cache, for part i of n").argParser(shard).conflicts("cache"),
    );
}

/** Gathers from an open repository as the flags say, with progress. Engines default to those of its config. */
export async function gatherFrom(
  repository: Repository,
  flags: SelectionFlags,
  { engines }: Pick<GatherOptions, "engines"> = {},
): Promise<TutorialCollection> {
  const options = {
    engines: engines ?? (await loadConfigFor(repository)).engines,
    cache: openCache(repository, flags.cache),
    shard: flags.shard,
  };
  return withProgress("Bundling", (onProgress) =>
    gatherCollection(repository, flags, { ...options, onProgress }),
  );
}
