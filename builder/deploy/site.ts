import { createHash } from "node:crypto";

export type Files = ReadonlyMap<string, Uint8Array>;

/** A site, by path below its base. Nothing is made until it is asked for. */
export interface Site {
  /** Folders such as `tutorials/<id>`, whose contents never change. */
  readonly folders: ReadonlyMap<string, () => Promise<Files>>;
  /** Files that keep their address from one deployment to the next. */
  readonly pages: ReadonlyMap<string, () => Promise<Uint8Array>>;
}

/** The top-level folders that hold `Site.folders`. */
export const LASTING_FOLDERS = ["tutorials", "medialib", "app", "engines", "search", "editions"] as const;

/** 20 hex digits that change with any part. */
export function digestOf(parts: Iterable<string | Uint8Array>): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest("hex").slice(0, 20);
}

export function digestOfFiles(files: Files): string {
  return digestOf([...files].sort(([a], [b]) => (a < b ? -1 : 1)).flat());
}

/** A path with "/" between its names, as it is written in a URL. */
export function urlOf(path: string): string {
  return path.split("/").map(encodeURIComponent).join("/");
}

/** The same result for every caller, made for the first. */
export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
