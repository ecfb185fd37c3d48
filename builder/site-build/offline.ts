import type { MediaEntry, MediaItem } from "../../runtime/contracts/media-index.ts";
import { tutorialTag } from "../../medialib/tutorial-tag.ts";
import { starterCostume } from "../../runtime/media-formats/starter-costume.ts";
import type { Redirect } from "../../runtime/contracts/course-history.ts";
import { DEFAULT_ENGINE } from "../../runtime/contracts/engines.ts";
import { encodePath } from "../../runtime/text/url.ts";
import type { TutorialView } from "../../runtime/contracts/page-views.ts";
import type { OfflineManifest } from "../../runtime/contracts/offline-cache.ts";
import type { PageData } from "../../runtime/contracts/page-data.ts";
import type { SiteInputs } from "./site-inputs.ts";
import { enginesOf } from "./engines-folder.ts";
import type { Files } from "./site-files.ts";
import { chapterPath } from "./tutorial-view.ts";
import { groupBy } from "../common/collections.ts";

const MEDIA_INDEXES = ["index.json", "sounds.json"];

const entriesIn = (media: Files, index: string): MediaEntry[] =>
  JSON.parse(new TextDecoder().decode(media.get(index)));

/** What the catalogue, /play/ and each tutorial need with no network, by path in the edition's folder. */
export async function offlineManifests(
  { collection, config, app, engines, media }: SiteInputs,
  data: PageData,
  views: readonly TutorialView[],
  redirects: readonly Redirect[],
): Promise<Map<string, OfflineManifest>> {
  const { base, appUrl, editionUrl, enginesUrl, medialibUrl, tutorialsUrl } = data;
  const appFiles = [...app.files.keys()].filter((name) => name !== "licences.txt");
  const manifest = (files: readonly string[], pages: readonly string[] = []): OfflineManifest => ({
    files: [...new Set([...appFiles.map((name) => appUrl + name), ...files])],
    pages: Object.fromEntries([
      [`${base}offline`, `${editionUrl}offline.html`],
      ...[base, ...pages].map((url) => [url, `${editionUrl}${url.slice(base.length)}index.html`]),
    ]),
  });
  const workspace = (names: readonly string[]): string[] => [
    ...[...engines.files.keys()]
      .filter((path) => !path.includes("/") || names.some((name) => path.startsWith(`${name}/`)))
      .map((path) => enginesUrl + encodePath(path)),
    ...MEDIA_INDEXES.map((index) => medialibUrl + index),
  ];

  const urlsOf = ({ relativeUrl, thumbnailUrl }: MediaItem): string[] =>
    [relativeUrl, thumbnailUrl ?? relativeUrl].map((url) => medialibUrl + url);

  const pictures = views.flatMap(({ card }) => card.imageUrl ?? []);
  const library = await media();
  const byTag = groupBy(
    MEDIA_INDEXES.flatMap((index) => entriesIn(library, index)),
    ({ tags }) => tags,
  );
  const shipped = data.engines.map(({ name }) => name);
  const costume = starterCostume(entriesIn(library, "index.json"));
  const forPlay = shipped.includes(DEFAULT_ENGINE)
    ? [...workspace([DEFAULT_ENGINE]), ...(costume ? [medialibUrl + costume.relativeUrl] : [])]
    : workspace(shipped.slice(0, 1));
  const manifests = new Map([["play/offline.json", manifest(forPlay, [`${base}play/`])]]);
  const published = new Set<string>();
  collection.tutorials.forEach(({ title, bundle }, index) => {
    const own = [...bundle.files.keys()]
      .filter((path) => path === "course.json" || path.includes("/"))
      .map((path) => tutorialsUrl + encodePath(`${bundle.name}/${path}`));
    own.forEach((url) => published.add(url));
    // A per-method course has the learner pick its costumes from the library.
    const picked = bundle.course.programKind === "per-method" ? byTag.get(tutorialTag(title)) : [];
    const files = [
      ...own,
      ...workspace(enginesOf(bundle, config)),
      ...(picked ?? []).flatMap(({ items }) => items).flatMap(urlsOf),
    ];
    const chapterUrls = views[index]?.chapters.map(({ url }) => url);
    const saved = manifest(files, chapterUrls);
    // Redirects replace the cached pages of a former name, which would not find the learner's work under the new one.
    const former = redirects
      .filter(({ to }) => to === bundle.name)
      .flatMap(({ from, chapters }) =>
        chapters.map((_, number) => base + encodePath(chapterPath(from, number))),
      );
    const moved = Object.fromEntries(former.map((url) => [url, `${editionUrl}moved.html`]));
    manifests.set(`learn/${bundle.name}/offline.json`, { ...saved, pages: { ...saved.pages, ...moved } });
  });
  return manifests.set("offline.json", manifest(pictures.filter((url) => published.has(url))));
}
