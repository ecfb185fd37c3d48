import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { deserialize, serialize } from "node:v8";
import { crc32 } from "node:zlib";
import { installed } from "../common/installation.ts";
import { writeFileAtomically } from "../output/write.ts";
import { prune } from "./prune.ts";

export type CacheKey = readonly (string | Uint8Array)[];

/** Results that depend only on their key and on Stepbook's build. A value is anything `structuredClone` takes. */
export interface Cache {
  /** An entry that is absent or damaged gives `undefined`. */
  get<T>(kind: string, key: CacheKey): Promise<T | undefined>;
  put(kind: string, key: CacheKey, value: unknown): Promise<void>;
  remember<T>(kind: string, key: CacheKey, make: () => Promise<T>): Promise<T>;
}

export const NO_CACHE: Cache = {
  get: async () => undefined,
  put: async () => {},
  remember: (_kind, _key, make) => make(),
};

function nameOf(key: CacheKey): string {
  const hash = createHash("sha256");
  for (const part of key) hash.update(`${Buffer.byteLength(part)}:`).update(part);
  return hash.digest("hex").slice(0, 40);
}

/** An entry's first line. It holds a checksum, and the entry's name, so that a renamed entry is invalid. */
function headerOf(name: string, payload: Uint8Array): Buffer {
  return Buffer.from(`stepbook-cache 1 ${name} ${crc32(payload).toString(16).padStart(8, "0")}\n`);
}

/** Each build of Stepbook has a folder of its own in here. */
export function cacheFolder(repository: { readonly commonDir: string }): string {
  return resolve(process.env.STEPBOOK_CACHE || join(repository.commonDir, "stepbook", "cache"));
}

export function openCache(repository: { readonly commonDir: string }, enabled = true): Cache {
  if (!enabled) return NO_CACHE;
  const folder = join(cacheFolder(repository), installed().buildId);
  let pruned: Promise<void> | undefined;

  async function get<T>(kind: string, key: CacheKey): Promise<T | undefined> {
    const name = nameOf(key);
    try {
      const entry = readFileSync(join(folder, kind, name));
      const start = entry.indexOf("\n") + 1;
      const payload = entry.subarray(start);
      return headerOf(name, payload).equals(entry.subarray(0, start)) ? deserialize(payload) : undefined;
    } catch {
      return undefined;
    }
  }

  async function put(kind: string, key: CacheKey, value: unknown): Promise<void> {
    const [name, payload] = [nameOf(key), serialize(value)];
    await (pruned ??= prune(cacheFolder(repository)));
    // A cache that cannot be written, as in a read-only repository, only makes the next run slower.
    await writeFileAtomically(join(folder, kind, name), [headerOf(name, payload), payload]).catch(() => {});
  }

  async function remember<T>(kind: string, key: CacheKey, make: () => Promise<T>): Promise<T> {
    const known = await get<T>(kind, key);
    if (known !== undefined) return known;
    const value = await make();
    await put(kind, key, value);
    return value;
  }

  return { get, put, remember };
}
