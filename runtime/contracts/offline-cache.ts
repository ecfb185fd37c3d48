/** The files and pages to cache so that a page works offline. Every URL is an absolute path. */
export interface OfflineManifest {
  /** Files that never change. */
  readonly files: readonly string[];
  /** Maps each page's URL to the URL of its immutable copy. */
  readonly pages: Readonly<Record<string, string>>;
}
