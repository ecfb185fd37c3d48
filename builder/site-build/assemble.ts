import { readFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { translator } from "../../locales/translate.ts";
import { tutorialTag } from "../../medialib/tutorial-tag.ts";
import { encodePath } from "../../runtime/text/url.ts";
import type { RenderPage, SiteView, Views } from "../../runtime/contracts/page-views.ts";
import type { PageData } from "../../runtime/contracts/page-data.ts";
import { collectionFiles } from "../bundle/collection-files.ts";
import { themeCss } from "../config/colour.ts";
import type { SiteInputs } from "./site-inputs.ts";
import { distPath, installed } from "../common/installation.ts";
import { LOGO } from "./app-folder.ts";
import { enginesInUse } from "./engines-folder.ts";
import { CONTENT_SECURITY_POLICY, hostFiles } from "./http-headers.ts";
import { offlineManifests } from "./offline.ts";
import { listingOf } from "./past-versions.ts";
import { renamesOf, withOwnFolders, type Renames } from "./renames.ts";
import { searchFiles } from "./search.ts";
import { digestOf, once, type Files, type Site } from "./site-files.ts";
import { chapterPath, tutorialView } from "./tutorial-view.ts";

const renderer = once((): Promise<{ renderPage: RenderPage }> => {
  return import(pathToFileURL(distPath("pages", "renderer.mjs")).href);
});

function page<Page extends keyof Views>(name: Page, view: () => Views[Page]): () => Promise<Uint8Array> {
  return once(async () => Buffer.from(await (await renderer()).renderPage(name, view())));
}

function siteView(
  { collection, config, base, id, digest, app, engines, live }: SiteInputs,
  renames: Renames["renames"],
): SiteView {
  const { title, description, language, translations, messages, colour } = config;
  const settings = { title, description, translations, themeCss: colour && themeCss(colour) };
  const shared = {
    base,
    deploymentId: id,
    language,
    messages,
    live,
    renames: renames.length > 0 ? renames : undefined,
    // `script` is a path on the author's machine, which must not be published.
    engines: enginesInUse(collection, config).map((engine) => ({ ...engine, script: undefined })),
    tutorialsUrl: `${base}tutorials/${id}/`,
    medialibUrl: `${base}medialib/${id}/`,
    enginesUrl: `${base}${engines.path}/`,
    appUrl: `${base}${app.path}/`,
    searchUrl: `${base}search/${digestOf([installed().buildId, digest, language])}/`,
  };
  return {
    ...settings,
    logoUrl: config.logo && shared.appUrl + LOGO,
    contentSecurityPolicy: CONTENT_SECURITY_POLICY,
    appFiles: [...app.files.keys()],
    data: { ...shared, editionUrl: `${base}editions/${digestOf([JSON.stringify([settings, shared])])}/` },
  };
}

/** The whole site, of which `build` writes everything and `dev` only what is asked for. */
export function assembleSite(inputs: SiteInputs): Site & { readonly data: PageData } {
  const { collection, config, base, app, engines, media, cache, pastVersions = new Map() } = inputs;
  const { renames, redirects } = renamesOf(collection.tutorials, pastVersions);
  const site = siteView(inputs, renames);
  const { data } = site;
  const siteWith = (more: Partial<PageData>): SiteView => ({ ...site, data: { ...data, ...more } });
  const listing = once(() =>
    siteWith({
      courses: collection.tutorials.map(({ bundle }) => listingOf(bundle, pastVersions.get(bundle.name))),
    }),
  );
  const tutorials = collection.tutorials.map(({ title, bundle }) => ({
    bundle,
    tag: tutorialTag(title),
    view: once(() => tutorialView(bundle, data, translator(config.translations))),
  }));
  const views = once(() => tutorials.map(({ view }) => view()));

  const offlinePages = new Map([
    ...tutorials.flatMap(({ bundle: { name, course }, tag, view }) =>
      course.chapters.map((_, number) => {
        const here = siteWith({ tutorial: { name, chapter: number, tag } });
        const render = page("chapter", () => ({ site: here, tutorial: view(), number }));
        return [`${chapterPath(name, number)}index.html`, render] as const;
      }),
    ),
    ["play/index.html", page("play", () => ({ site: listing() }))],
    ["index.html", page("catalogue", () => ({ site: listing(), tutorials: views() }))],
  ]);

  const names = tutorials.map(({ bundle }) => bundle.name);
  const formerPages = withOwnFolders(redirects, names).flatMap((redirect) =>
    redirect.chapters.map((now, was) => {
      const render = page("moved", () => ({
        site: siteWith({ redirects: [redirect] }),
        title: views()[names.indexOf(redirect.to)]?.title ?? redirect.to,
        url: base + encodePath(chapterPath(redirect.to, now)),
      }));
      return [`${chapterPath(redirect.from, was)}index.html`, render] as const;
    }),
  );

  async function edition(): Promise<Files> {
    const files = new Map([["offline.html", await page("missing", () => ({ site, offline: true }))()]]);
    if (redirects.length > 0) {
      const view = { site: siteWith({ redirects }), title: config.title, url: base };
      files.set("moved.html", await page("moved", () => view)());
    }
    for (const [path, render] of offlinePages) files.set(path, await render());
    for (const [path, manifest] of await offlineManifests(inputs, data, views(), redirects)) {
      files.set(path, Buffer.from(JSON.stringify(manifest)));
    }
    return files;
  }

  function search(): Promise<Files> {
    const records = views().flatMap(({ name, title: tutorial, chapters }) =>
      chapters.map(({ title, content }, number) => ({
        url: encodePath(chapterPath(name, number)),
        content: content().text,
        meta: { title, tutorial },
      })),
    );
    return cache.remember("search", [config.language, JSON.stringify(records)], () =>
      searchFiles(records, config.language),
    );
  }

  const folderAt = (url: string): string => url.slice(base.length, -1);
  return {
    data,
    folders: new Map([
      [folderAt(data.tutorialsUrl), once(async () => collectionFiles(collection))],
      [folderAt(data.medialibUrl), media],
      [app.path, async () => app.files],
      [engines.path, async () => engines.files],
      [folderAt(data.searchUrl), once(search)],
      [folderAt(data.editionUrl), once(edition)],
    ]),
    pages: new Map([
      ["service-worker.js", () => readFile(distPath("service-worker.js"))],
      ["credits/index.html", page("credits", () => ({ site, tutorials: views() }))],
      ["404.html", page("missing", () => ({ site: siteWith({ redirects }), offline: false }))],
      ...offlinePages,
      ...formerPages,
      ...[...hostFiles(base)].map(([name, text]) => [name, async () => Buffer.from(text)] as const),
    ]),
  };
}
