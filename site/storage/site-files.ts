import type { Course } from "../../runtime/contracts/course.ts";
import { encodePath } from "../../runtime/text/url.ts";
import type { PageData } from "../../runtime/contracts/page-data.ts";
import type { Asset } from "./records.ts";

async function fetchFromSite(folder: string, path: string): Promise<Response> {
  const response = await fetch(folder + encodePath(path));
  // A Wi-Fi sign-in page, or a host's own "not found" page, can come with the status 200.
  const isWrongPage = response.headers.get("content-type")?.includes("text/html") && !/\.html?$/i.test(path);
  if (!response.ok || isWrongPage) throw new Error(`${path}: ${response.status}`);
  return response;
}

const fetchedJson = new Map<string, Promise<unknown>>();

/** Fetches a JSON file of the site and caches the result. A failure is not cached. */
export function siteJson<T>(folder: string, path: string): Promise<T> {
  const url = folder + path;
  if (!fetchedJson.has(url)) {
    const json = fetchFromSite(folder, path).then((response) => response.json());
    fetchedJson.set(url, json);
    json.catch(() => fetchedJson.delete(url));
  }
  return fetchedJson.get(url) as Promise<T>;
}

export function fetchCourse(page: PageData, name: string): Promise<Course> {
  return siteJson(page.tutorialsUrl, `${name}/course.json`);
}

/** The courses that are or were called `name`. Any that cannot be loaded are left out. */
export async function coursesOnceNamed(page: PageData, name: string): Promise<Course[]> {
  const renames = page.renames?.filter(({ from }) => from === name) ?? [];
  const names = [...(renames.every(({ shared }) => shared) ? [name] : []), ...renames.map(({ to }) => to)];
  return (await Promise.all(names.map((present) => fetchCourse(page, present).catch(() => [])))).flat();
}

export function assetsOf({ name: tutorial, files }: Course): Asset[] {
  return files.map(({ name, sha256 }) => ({ name, key: sha256, source: { tutorial } }));
}

/** Rejects if the site cannot be reached, or no longer has the file. */
export async function fetchAsset(page: PageData, { key, source }: Asset): Promise<Uint8Array> {
  let response: Response | undefined;
  if (source && "library" in source) response = await fetchFromSite(page.medialibUrl, source.library);
  else if (source) {
    const [path] = (await coursesOnceNamed(page, source.tutorial)).flatMap(({ name, files }) =>
      files.filter(({ sha256 }) => sha256 === key).map((file) => `${name}/${file.path}`),
    );
    if (path) response = await fetchFromSite(page.tutorialsUrl, path);
  }
  if (!response) throw new Error(`the site has no file ${key}`);
  return new Uint8Array(await response.arrayBuffer());
}
