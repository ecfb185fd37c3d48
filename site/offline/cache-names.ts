/** Sites that share an origin share its caches, so each name has the site's base in it. */
export function cacheNames(base: string): { files: string; pages: string } {
  return { files: `stepbook-1 files ${base}`, pages: `stepbook-1 pages ${base}` };
}

/** The folder, such as `tutorials/<id>/`, that a path below the base is in, if that folder never changes. */
export function lastingFolderOf(path: string): string | undefined {
  return /^(tutorials|medialib|app|engines|search|editions)\/[^/]+\//.exec(path)?.[0];
}
