import { join } from "node:path";
import { uncommittedWork } from "../working-tree/uncommitted.ts";
import { unreadWording } from "../working-tree/unread-wording.ts";
import { publishingAdvice } from "../authoring/start/publishing.ts";
import { collectionSyncWarnings } from "../authoring/sync/warnings.ts";
import { gatherCollection, type TutorialCollection, type Shard } from "../bundle/collection.ts";
import { collectionFiles } from "../bundle/collection-files.ts";
import { mediaLibraryOf } from "../bundle/media-library.ts";
import { openCache } from "../cache/cache.ts";
import { missingImages } from "../check/links-and-images.ts";
import { loadConfigFor } from "../config/load.ts";
import { fault, hasErrors, InputError } from "../common/diagnostic.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import { withRepository } from "../git/open.ts";
import type { Selection } from "../history/catalogue.ts";
import { parseBase, parseDeploymentId } from "./base-and-id.ts";
import { appFolder } from "./app-folder.ts";
import { assembleSite } from "./assemble.ts";
import { enginesFolder, enginesInUse } from "./engines-folder.ts";
import { hostLimitWarnings } from "./host-limits.ts";
import { OWN_FOLDER, readLedger, refuseForeignFolder, type Ledger } from "./ledger.ts";
import { withLock } from "./lock.ts";
import { readPastVersions } from "./past-versions.ts";
import { publish } from "./publish.ts";
import { renamesOf } from "./renames.ts";
import { digestOf, digestOfFiles } from "./site-files.ts";

export const DEFAULT_KEEP = 3;

export interface BuildOptions extends Selection {
  readonly outputDirectory: string;
  /** The path that the folder is served at. */
  readonly base?: string;
  readonly deploymentId?: string;
  /** How many deployments' files stay in the folder, counting this one. */
  readonly keep?: number;
  readonly cache?: boolean;
  readonly onProgress?: (done: number, total: number, item?: string) => void;
}

/** Browsers cache the files under an id for ever, so an id cannot be used again for other files. */
function chooseId(
  { deployments }: Ledger,
  digest: string,
  given: string | undefined,
  { release }: TutorialCollection,
): { id: string; diagnostics: Diagnostic[] } {
  const id = given ?? release?.slice(0, 20) ?? digest;
  // Windows and macOS take names that differ only in case for the same folder.
  const taken = deployments.some(
    (other) => other.id.toLowerCase() === id.toLowerCase() && other.digest !== digest,
  );
  if (!taken) return { id, diagnostics: [] };
  const [code, message] = ["deployment-id-taken", `this folder already has other files under the id ${id}`];
  if (given)
    throw fault({ code, message, hint: "browsers keep those for ever; give a new --deployment-id, or none" });
  const hint = `another version of Stepbook built this release here, so this build has the id ${digest}`;
  return { id: digest, diagnostics: [{ severity: "note", code, message, hint }] };
}

type GatherChoices = Omit<BuildOptions, "outputDirectory"> & { readonly shard?: Shard };

function gather({ cache: cached, shard, onProgress, ...selection }: GatherChoices) {
  return withRepository(selection.repositoryPath, async (repository) => {
    const [config, cache] = [await loadConfigFor(repository), openCache(repository, cached)];
    const options = { engines: config.engines, cache, shard, onProgress };
    const collection = await gatherCollection(repository, selection, options);
    const media = await mediaLibraryOf(collection, cache);
    const pastVersions = await readPastVersions(repository, collection, cache);
    return {
      inputs: { config, cache, collection, pastVersions },
      media: media.files,
      diagnostics: [
        ...(await collectionSyncWarnings(repository, collection, cache)),
        ...collection.diagnostics,
        ...media.diagnostics,
        ...renamesOf(collection.tutorials, pastVersions).diagnostics,
        ...(await uncommittedWork(repository, collection)),
        ...(await unreadWording(repository, config)),
        ...(await publishingAdvice(repository)),
      ],
    };
  });
}

/** Does one shard's share of a build's work, and writes only to the cache. */
export async function fillCache(choices: GatherChoices): Promise<Diagnostic[]> {
  return (await gather(choices)).diagnostics;
}

/** Builds a site into a folder. Faults are thrown as an `InputError`, and leave the folder as it was. */
export async function buildSite(
  options: BuildOptions,
): Promise<{ deploymentId: string; tutorials: string[]; diagnostics: Diagnostic[] }> {
  const { outputDirectory, keep = DEFAULT_KEEP } = options;
  const base = parseBase(options.base ?? "/");
  const given = options.deploymentId === undefined ? undefined : parseDeploymentId(options.deploymentId);
  refuseForeignFolder(outputDirectory);

  const { inputs, media, diagnostics } = await gather(options);
  const { config, collection } = inputs;
  if (hasErrors(diagnostics)) throw new InputError(diagnostics);
  const inUse = enginesInUse(collection, config);
  const app = await appFolder(config, inUse, false);
  const engines = enginesFolder(inUse);
  const digest = digestOf([collectionFiles(collection), media].map(digestOfFiles));

  return withLock(join(outputDirectory, OWN_FOLDER), async () => {
    const { id, diagnostics: notes } = chooseId(readLedger(outputDirectory), digest, given, collection);
    const site = assembleSite({ ...inputs, base, id, digest, app, engines, media: async () => media });
    await publish(site, { id, digest, base }, { outputDirectory, keep });
    const tutorials = collection.tutorials.map(({ bundle }) => bundle.name);
    const missing = collection.tutorials.flatMap(({ bundle }) => missingImages(bundle));
    return {
      deploymentId: id,
      tutorials,
      diagnostics: [...diagnostics, ...missing, ...notes, ...hostLimitWarnings(outputDirectory)],
    };
  });
}
