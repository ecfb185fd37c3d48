/** What a page and its fellows need with no network. Every URL is a whole path. */
export interface OfflineManifest {
  /** Files that never change. */
  readonly files: readonly string[];
  /** For each page's URL, that of its lasting copy. */
  readonly pages: Readonly<Record<string, string>>;
}
