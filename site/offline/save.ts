import type { PageData } from "../../runtime/contracts/page-data.ts";
import { chapterUrl } from "../reader/chapter-text.ts";
import type { OfflineManifest } from "../../runtime/contracts/offline-cache.ts";
import { cacheNames, lastingFolderOf } from "./cache-names.ts";
import { fetchOk } from "./fetch-ok.ts";

/** Names the header of a saved page, and the lock of an open tab, that lists the folders which it needs. */
const NEEDS = "stepbook-needs";
/** How many files download at once. A low number leaves connections free for the learner's own requests. */
const PARALLEL_DOWNLOADS = 3;

function foldersOf(page: PageData): string {
  const { appUrl, editionUrl, enginesUrl, medialibUrl, searchUrl, tutorialsUrl } = page;
  return [appUrl, editionUrl, enginesUrl, medialibUrl, searchUrl, tutorialsUrl].join(" ");
}

async function saved(files: Cache, url: string): Promise<Response> {
  const known = await files.match(url, { ignoreVary: true });
  if (known) return known;
  const response = await fetchOk(url, { priority: "low" });
  await files.put(url, response.clone());
  return response;
}

/** Drops the files of deployments that no saved page and no open tab comes from. */
async function dropUnneeded(base: string, files: Cache, pages: Cache): Promise<void> {
  const stored = await files.keys();
  const ofTabs = (await navigator.locks.query()).held?.map(({ name }) => name) ?? [];
  const ofPages = (await pages.matchAll()).map(({ headers }) => headers.get(NEEDS));
  const needed = new Set([...ofTabs, ...ofPages].flatMap((list) => list?.split(" ") ?? []));
  for (const request of stored) {
    const folder = lastingFolderOf(new URL(request.url).pathname.slice(base.length));
    if (!needed.has(base + folder)) await files.delete(request);
  }
}

/** Makes the service worker ask the network for this file again. */
export async function forgetSaved(url: string): Promise<void> {
  try {
    for (const name of await caches.keys())
      if (name.startsWith(cacheNames("").files))
        await (await caches.open(name)).delete(url, { ignoreVary: true });
  } catch {
    // Where the browser has no caches or blocks them, nothing has been saved.
  }
}

/** Keeps this tab's deployment in the cache for as long as the tab is open. */
export function holdDeployment(page: PageData): void {
  const forEver = (): Promise<void> => new Promise(() => {});
  navigator.locks.request(`${NEEDS} ${foldersOf(page)}`, { mode: "shared" }, forEver).catch(() => {});
}

/** Pages are saved only once all their files are, so the copy from an earlier deployment works until then. */
export async function saveForOffline(page: PageData, manifestPaths: readonly string[]): Promise<void> {
  const names = cacheNames(page.base);
  const [files, pages] = await Promise.all([caches.open(names.files), caches.open(names.pages)]);
  const manifests: OfflineManifest[] = await Promise.all(
    manifestPaths.map(async (path) => (await saved(files, page.editionUrl + path)).json()),
  );
  const copies = new Map(manifests.flatMap((manifest) => Object.entries(manifest.pages)));
  const queue = [...new Set([...manifests.flatMap((manifest) => manifest.files), ...copies.values()])];
  const work = async (): Promise<void> => {
    for (let url = queue.shift(); url; url = queue.shift()) await (await saved(files, url)).blob();
  };
  await Promise.all(Array.from({ length: PARALLEL_DOWNLOADS }, work));

  const headers = { "content-type": "text/html; charset=utf-8", [NEEDS]: foldersOf(page) };
  for (const [url, copy] of copies) {
    await pages.put(url, new Response(await (await saved(files, copy)).blob(), { headers }));
  }
  const home = page.tutorial && chapterUrl(page.tutorial.name, 0);
  for (const request of await pages.keys()) {
    const { pathname } = new URL(request.url);
    if (home && pathname.startsWith(home) && !copies.has(pathname)) await pages.delete(request);
  }
  await dropUnneeded(page.base, files, pages);
}
