import { BUILT_IN_ENGINES, type EngineInfo } from "../../runtime/contracts/engines.ts";
import { NO_CACHE, type Cache, type CacheKey } from "../cache/cache.ts";
import { hasErrors } from "../common/diagnostic.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import type { Repository } from "../git/repository.ts";
import { readCatalogue, type Catalogue, type CatalogueEntry, type Selection } from "../history/catalogue.ts";
import type { Outcome } from "./bundle-job.ts";
import type { TutorialBundle } from "./bundle.ts";
import { unpackBundle, type PackedBundle } from "./packed-bundle.ts";

/** Part `index` of `count`, counted from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

export interface GatherOptions {
  readonly engines?: readonly EngineInfo[];
  readonly cache?: Cache;
  /** Takes only that part of the catalogue, to fill the cache. */
  readonly shard?: Shard;
  readonly onProgress?: (done: number, total: number, item?: string) => void;
}

export interface GatheredTutorial {
  /** Its name in the index, or else its first heading. */
  readonly title: string;
  readonly revision: string;
  readonly bundle: TutorialBundle;
  readonly packed: PackedBundle;
}

export interface TutorialCollection {
  /** The release's commit. */
  readonly release?: string;
  readonly catalogue: Catalogue;
  /** In the order of the index, without those that could not be read at all. */
  readonly tutorials: readonly GatheredTutorial[];
  readonly diagnostics: readonly Diagnostic[];
}

function keyOf({ tip, alternatives }: CatalogueEntry): CacheKey {
  return [tip, JSON.stringify(alternatives ?? {})];
}

/** Beyond its tip, a bundle depends only on its engine's description and on where its side branches are. */
async function isCurrent(
  repository: Repository,
  bundle: PackedBundle,
  entry: CatalogueEntry,
  engines: readonly EngineInfo[],
): Promise<boolean> {
  const { name, codeFile, syntax } = bundle.engine;
  const isSame = (engine: EngineInfo): boolean =>
    engine.name === name && engine.codeFile === codeFile && engine.syntax === syntax;
  if (!engines.some(isSame)) return false;
  for (const [revision, tip] of Object.entries(bundle.alternativeTips)) {
    if (!Object.hasOwn(entry.alternatives ?? {}, revision) && tip !== (await repository.resolve(revision)))
      return false;
  }
  return true;
}

async function bundleAll(
  repository: Repository,
  entries: readonly CatalogueEntry[],
  { engines = BUILT_IN_ENGINES, cache = NO_CACHE, onProgress }: GatherOptions,
): Promise<Map<CatalogueEntry, Outcome>> {
  const outcomes = new Map<CatalogueEntry, Outcome>();
  const finish = (entry: CatalogueEntry, outcome: Outcome): void => {
    outcomes.set(entry, outcome);
    onProgress?.(outcomes.size, entries.length, entry.title ?? entry.revision);
  };
  for (const entry of entries) {
    const bundle = await cache.get<PackedBundle>("bundles", keyOf(entry));
    if (bundle && (await isCurrent(repository, bundle, entry, engines))) finish(entry, { bundle });
  }
  const described = engines.map(({ name, codeFile, syntax, files }) => ({ name, codeFile, syntax, files }));
  const jobs = entries
    .filter((entry) => !outcomes.has(entry))
    .map((entry) => ({
      entry,
      job: { tip: entry.tip, alternatives: entry.alternatives, engines: described },
    }));
  if (jobs.length === 0) return outcomes;
  const { runJobs } = await import("./bundle-pool.ts");
  await runJobs(repository, jobs, async ({ entry }, outcome) => {
    // A bundle with errors is not cached, because the cause may be this clone, as when an object is missing.
    if ("bundle" in outcome && !hasErrors(outcome.bundle.diagnostics))
      await cache.put("bundles", keyOf(entry), outcome.bundle);
    finish(entry, outcome);
  });
  return outcomes;
}

function repeatedName(
  { file, line, revision, title, tip }: CatalogueEntry,
  name: string,
  earlier: readonly GatheredTutorial[],
): Diagnostic | undefined {
  const sharesFolder = ({ bundle }: GatheredTutorial): boolean =>
    bundle.name.toLowerCase() === name.toLowerCase();
  const twin = earlier.find((other) => sharesFolder(other) || (other.title === title && file));
  if (!twin) return undefined;
  const shared = sharesFolder(twin) ? `a folder named ${name}` : `the name "${title}"`;
  const message = `${revision} and ${twin.revision} both have ${shared}`;
  const hint = "rename one of them, or list only one";
  const place = file ? { file, line } : { commit: tip };
  return { severity: "error", code: "repeated-tutorial", tutorial: name, ...place, message, hint };
}

export function releaseWarnings({
  name,
  workInProgress,
}: Pick<TutorialBundle, "name" | "workInProgress">): Diagnostic[] {
  if (!workInProgress) return [];
  const place = { tutorial: name, file: `${name}/tutorial.md`, line: workInProgress.line };
  const message = "this release opens at a chapter that is marked as work in progress";
  const hint = "remove {{< work-in-progress >}}";
  return [{ severity: "warning", code: "work-in-progress", ...place, message, hint }];
}

/** Bundles every selected tutorial. Their errors are collected and not thrown, so test `diagnostics` for errors. */
export async function gatherCollection(
  repository: Repository,
  selection: Selection,
  options: GatherOptions = {},
): Promise<TutorialCollection> {
  const catalogue = await readCatalogue(repository, selection, options.cache);
  const { index, count } = options.shard ?? { index: 1, count: 1 };
  const entries = catalogue.entries.filter((_, position) => position % count === index - 1);
  const outcomes = await bundleAll(repository, entries, options);
  const tutorials: GatheredTutorial[] = [];
  const diagnostics = [catalogue.diagnostics];
  for (const entry of entries) {
    const { file, line, revision } = entry;
    const outcome = outcomes.get(entry) ?? { faults: [] };
    if ("faults" in outcome) {
      diagnostics.push(outcome.faults.map((fault) => (fault.file ? fault : { ...fault, file, line })));
      continue;
    }
    const packed = outcome.bundle;
    const repeated = repeatedName(entry, packed.name, tutorials);
    diagnostics.push(
      repeated ? [repeated] : [],
      packed.diagnostics,
      catalogue.release ? releaseWarnings(packed) : [],
    );
    const title = entry.title ?? packed.title;
    if (!repeated) tutorials.push({ title, revision, bundle: unpackBundle(packed), packed });
  }
  return { release: catalogue.release, catalogue, tutorials, diagnostics: diagnostics.flat() };
}
