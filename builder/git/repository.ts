import { fault } from "../common/diagnostic.ts";
import { LIMITS } from "../common/limits.ts";
import type { Location } from "./locate.ts";
import { parseCommit, parseTree, type Commit, type ObjectReader, type TreeEntry } from "./objects.ts";

export type { Commit, TreeEntry };

/** Read-only access to a repository, the same over either reader. */
export interface Repository extends Location {
  /** Whether it is read without the git program. */
  readonly builtIn: boolean;
  /** The commit that a revision names. A branch that exists only as `origin/…` counts. */
  resolve(revision: string): Promise<string | undefined>;
  /** Local branches, and those of `origin` without the prefix. */
  branches(): Promise<string[]>;
  readCommit(id: string): Promise<Commit>;
  /** Fetches a stretch of the line behind a commit in one go, which is quicker than parent by parent. */
  readAhead(commit: Commit): Promise<void>;
  readTree(id: string): Promise<TreeEntry[]>;
  /** A file of more than `limit` bytes is refused unread. */
  readBlob(id: string, limit?: number): Promise<Uint8Array>;
  close(): Promise<void>;
}

const READ_AHEAD = 32;
const REMEMBERED_BYTES = 32 * 1024 * 1024;

function keyOf(id: string, type: string, limit: number = LIMITS.textBytes): string {
  return `${type} ${id} ${limit}`;
}

export function repositoryOver(reader: ObjectReader, location: Location): Repository {
  // Objects never change, so a preview that reads one history again and again asks git only for what is new.
  const remembered = new Map<string, Promise<unknown>>();
  let rememberedBytes = 0;

  async function load<T>(id: string, type: string, limit: number, parse: (bytes: Buffer) => T): Promise<T> {
    const object = await reader.read(id, limit);
    if (object?.type !== type) throw missingObject(id, type);
    rememberedBytes += object.bytes.length;
    if (rememberedBytes > REMEMBERED_BYTES) {
      remembered.clear();
      rememberedBytes = 0;
    }
    return parse(object.bytes);
  }

  function read<T>(id: string, type: string, limit: number, parse: (bytes: Buffer) => T): Promise<T> {
    const key = keyOf(id, type, limit);
    const known = remembered.get(key) as Promise<T> | undefined;
    if (known) return known;
    const object = load(id, type, limit, parse);
    remembered.set(key, object);
    object.catch(() => remembered.delete(key));
    return object;
  }

  function missingObject(id: string, type: string): Error {
    const object = `${type} ${id.slice(0, 10)}`;
    if (location.partial) {
      const message = `this is a partial clone, and ${object} has not been fetched`;
      return fault({ code: "partial-clone", message, hint: "clone the repository again without --filter" });
    }
    const hint = "run `git fsck` to see what is damaged, or clone the repository again";
    return fault({ code: "missing-object", message: `the repository lacks ${object}`, hint });
  }

  return {
    ...location,
    builtIn: reader.builtIn,
    async resolve(revision) {
      if (revision === "" || /\p{Cc}/u.test(revision)) return undefined;
      return (await reader.resolve(revision)) ?? reader.resolve(`origin/${revision}`);
    },
    async branches() {
      const names = (await reader.refs()).flatMap(
        (ref) => /^refs\/(?:heads|remotes\/origin)\/(?!HEAD$)(.+)/.exec(ref)?.[1] ?? [],
      );
      return [...new Set(names)].sort();
    },
    readCommit: (id) => read(id, "commit", LIMITS.textBytes, (bytes) => parseCommit(id, bytes)),
    async readAhead(commit) {
      const [parent] = commit.parents;
      if (parent === undefined || remembered.has(keyOf(parent, "commit"))) return;
      for (const { id, bytes } of (await reader.readAncestors?.(commit.id, READ_AHEAD)) ?? []) {
        remembered.set(keyOf(id, "commit"), Promise.resolve(parseCommit(id, bytes)));
      }
    },
    readTree: (id) => read(id, "tree", LIMITS.textBytes, (bytes) => parseTree(id, bytes)),
    readBlob: (id, limit = LIMITS.fileBytes) => read(id, "blob", limit, (bytes) => bytes),
    close: () => reader.close(),
  };
}
