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
export const IMMUTABLE_FOLDERS = ["tutorials", "medialib", "app", "engines", "search", "editions"] as const;

/** 20 hex digits that change with any part. */
export function digestOf(parts: Iterable<string | Uint8Array>): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest("hex").slice(0, 20);
}

export function digestOfFiles(files: Files): string {
  return digestOf([...files].sort(([a], [b]) => (a < b ? -1 : 1)).flat());
}

/** A folder named by a hash of its contents, so that browsers keep it from one deployment to the next. */
export interface ContentFolder {
  readonly path: string;
  readonly files: Files;
}

export function contentFolder(parent: string, files: Files): ContentFolder {
  return { path: `${parent}/${digestOfFiles(files)}`, files };
}

/** Calls `make` on first use, and reuses its result. */
export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
