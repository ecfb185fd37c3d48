import { statSync } from "node:fs";
import type { PreviewState } from "../../runtime/contracts/preview-state.ts";
import type { TutorialBundle } from "../bundle/bundle.ts";
import { mediaLibraryOf } from "../bundle/media-library.ts";
import type { Cache } from "../cache/cache.ts";
import { appFolder } from "../site-build/app-folder.ts";
import { assembleSite } from "../site-build/assemble.ts";
import { enginesFolder, enginesInUse } from "../site-build/engines-folder.ts";
import { digestOf, digestOfFiles, once, type ContentFolder } from "../site-build/site-files.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import { engineFiles } from "../headless/engine-files.ts";
import type { FindFile } from "./file-server.ts";
import { faultsToShow, type Sources } from "./sources.ts";

export interface Preview {
  readonly find: FindFile;
  readonly state: PreviewState;
}

/** Changes when a tab must reload. An edit to the text alone is shown without reloading. */
function workspaceDigest({ course, assets }: TutorialBundle): string {
  const steps = course.steps.map((step) => ({ ...step, line: 0 }));
  const chapters = course.chapters.map(({ startCode }) => startCode);
  return JSON.stringify([{ ...course, tip: "", title: "", steps, chapters }, assets]);
}

/** Makes a folder again only when its settings, or one of the files that it comes from, have changed. */
function cachedFolder() {
  let last: { key: string; folder: ContentFolder } | undefined;
  return async (paths: readonly string[], make: () => Promise<ContentFolder>, settings?: unknown) => {
    const times = paths.map((path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs);
    const key = JSON.stringify([paths, times, settings]);
    if (key !== last?.key) last = { key, folder: await make() };
    return last.folder;
  };
}

/** Turns sources into the site that `build` would write, but makes a file only when a tab asks for it. */
export function previewMaker(cache: Cache): (sources: Sources) => Promise<Preview> {
  const [appFor, enginesFor] = [cachedFolder(), cachedFolder()];

  return async ({ config, collection, working, diagnostics: found }) => {
    const diagnostics: Diagnostic[] = [...found];
    const inUse = enginesInUse(collection, config);
    const enginePaths = inUse.flatMap((engine) => [...engineFiles(engine).values()]);
    const appPaths = [...(config.logo ? [config.logo] : []), ...enginePaths];
    const makeApp = (): Promise<ContentFolder> => appFolder(config, inUse, true);
    const app = await appFor(appPaths, makeApp, config.translations).catch((error: unknown) => {
      diagnostics.push(...faultsToShow(error));
      return appFolder({ ...config, logo: undefined }, inUse, true);
    });
    const engines = await enginesFor(enginePaths, async () => enginesFolder(inUse));
    const { title, description, language, translations, colour, messages } = config;
    const identities = collection.tutorials.map(({ bundle }) =>
      bundle === working?.bundle ? workspaceDigest(bundle) : bundle.tip,
    );
    const id = digestOf([
      JSON.stringify([title, description, language, translations, colour, messages]),
      ...identities,
    ]);
    const digest = digestOf([id, working ? digestOfFiles(working.bundle.files) : ""]);
    const media = once(async () => (await mediaLibraryOf(collection, cache)).files);
    const site = assembleSite({
      collection,
      config,
      base: "/",
      id,
      digest,
      app,
      engines,
      media,
      cache,
      live: true,
    });

    const { appUrl, tutorialsUrl, enginesUrl, editionUrl } = site.data;
    const workingState = working && {
      name: working.bundle.name,
      workInProgress: working.bundle.workInProgress?.chapter,
      uncommitted: working.uncommitted,
    };
    const lastChapters = collection.tutorials.map(
      ({ bundle }) => [bundle.name, bundle.course.chapters.length - 1] as const,
    );
    const urls = { appUrl, tutorialsUrl, enginesUrl, editionUrl };
    return {
      state: { ...urls, diagnostics, lastChapters, working: workingState },
      async find(path) {
        const page = site.pages.get(path);
        if (page) return page();
        // A tab that is about to be told of a change may still ask under the previous id.
        const [parent, , ...rest] = path.split("/");
        const [, files] = [...site.folders].find(([folder]) => folder.startsWith(`${parent}/`)) ?? [];
        return (await files?.())?.get(rest.join("/"));
      },
    };
  };
}
