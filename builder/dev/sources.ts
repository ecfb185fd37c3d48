import { ignoredFiles } from "../working-tree/ignored.ts";
import { unreadWording } from "../working-tree/unread-wording.ts";
import { syncWarnings } from "../authoring/sync/warnings.ts";
import type { TutorialBundle } from "../bundle/bundle.ts";
import { gatherCollection, type TutorialCollection } from "../bundle/collection.ts";
import type { Cache } from "../cache/cache.ts";
import { DEFAULT_CONFIG, type Config } from "../config/config.ts";
import { loadConfigFor } from "../config/load.ts";
import type { SiteCollection } from "../site-build/site-inputs.ts";
import { InputError } from "../common/diagnostic.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import type { Repository } from "../git/repository.ts";
import { readCatalogue, type Selection } from "../history/catalogue.ts";
import { messageOf } from "../common/faults.ts";
import { bundleWorkingTutorial, checkedOutTutorial } from "./working-tutorial.ts";

export interface Sources {
  readonly config: Config;
  readonly collection: SiteCollection;
  readonly working?: { readonly bundle: TutorialBundle; readonly uncommitted: readonly string[] };
  readonly diagnostics: readonly Diagnostic[];
}

/** Any error as diagnostics, so that the preview survives it, as when git is half way through a checkout. */
export function faultsToShow(error: unknown): readonly Diagnostic[] {
  if (error instanceof InputError) return error.diagnostics;
  const message = messageOf(error);
  return [{ severity: "error", code: "system-error", message, hint: "save again to try once more" }];
}

/** Gives a function that reads the preview's sources. A part that cannot be read keeps its last value. */
export function sourceReader(
  repository: Repository,
  selection: Selection,
  cache: Cache,
): () => Promise<Sources> {
  let config = DEFAULT_CONFIG;
  let working: Sources["working"];
  let listed: (Pick<TutorialCollection, "tutorials" | "diagnostics"> & { key: string }) | undefined;

  return async () => {
    const diagnostics: Diagnostic[] = [];
    const noting = <T>(work: Promise<T>): Promise<T | undefined> =>
      work.catch((error: unknown) => void diagnostics.push(...faultsToShow(error)));

    config = (await noting(loadConfigFor(repository))) ?? config;
    diagnostics.push(...((await noting(unreadWording(repository, config))) ?? []));
    const catalogue = await noting(readCatalogue(repository, selection));
    const head = await noting(checkedOutTutorial(repository));
    const isChosen = !selection.tipRevision || catalogue?.entries.some(({ tip }) => tip === head?.tip);
    const checkedOut = isChosen ? head : undefined;
    if (working?.bundle.name !== checkedOut?.name) working = undefined;
    if (checkedOut) {
      const fresh = await noting(bundleWorkingTutorial(repository, checkedOut.tip, config));
      diagnostics.push(...(fresh?.bundle.diagnostics ?? []));
      // The preview shows these files, so nothing else would tell the author that the site will lack them.
      diagnostics.push(...((await noting(ignoredFiles(repository, fresh?.bundle ?? checkedOut))) ?? []));
      working = fresh ?? working;
    }

    // The other tutorials come from their commits, and are gathered again only when one of those moves.
    const others = catalogue?.entries.filter(({ tip }) => tip !== checkedOut?.tip) ?? [];
    const key = JSON.stringify([others.map(({ tip }) => tip), config.engines]);
    if (key !== listed?.key) {
      const tipRevision = others.map(({ revision }) => revision);
      const gathered =
        others.length > 0
          ? await noting(gatherCollection(repository, { tipRevision }, { engines: config.engines, cache }))
          : undefined;
      listed = { key, tutorials: gathered?.tutorials ?? [], diagnostics: gathered?.diagnostics ?? [] };
    }

    const { tutorials: committed } = listed;
    const tutorials = (catalogue?.entries ?? []).flatMap(({ tip, title }) => {
      const found = committed.find(({ bundle }) => bundle.tip === tip)?.bundle;
      const bundle = tip === checkedOut?.tip || found?.name === checkedOut?.name ? working?.bundle : found;
      return bundle ? { title: title ?? bundle.course.title, bundle } : [];
    });
    if (working && !tutorials.some(({ bundle }) => bundle === working?.bundle)) {
      tutorials.unshift({ title: working.bundle.course.title, bundle: working.bundle });
    }
    diagnostics.push(...(catalogue?.diagnostics ?? []));
    const revisions = [...(checkedOut ? ["HEAD"] : []), ...others.map(({ revision }) => revision)];
    diagnostics.push(...((await noting(syncWarnings(repository, revisions, cache))) ?? []));
    diagnostics.push(
      ...listed.diagnostics.filter(({ tutorial }) => !tutorial || tutorial !== checkedOut?.name),
    );
    // A tutorial can be written before any index lists it.
    const shown = diagnostics.filter(({ code }) => code !== "no-index" || !checkedOut);
    return { config, collection: { tutorials }, working, diagnostics: shown };
  };
}
