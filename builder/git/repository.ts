import { fault } from "../diagnostic.ts";
import type { Location } from "./locate.ts";
import { parseCommit, parseTree, type Commit, type ObjectReader, type TreeEntry } from "./objects.ts";

export type { Commit, TreeEntry };

/** Read-only access to a repository, the same over either reader. */
export interface Repository extends Location {
  /** The commit that a revision names. A branch that exists only as `origin/…` counts. */
  resolve(revision: string): Promise<string | undefined>;
  /** Local branches, and those of `origin` without the prefix. */
  branches(): Promise<string[]>;
  readCommit(id: string): Promise<Commit>;
  /** Fetches a stretch of the line behind a commit in one go, which is quicker than parent by parent. */
  readAhead(commit: Commit): Promise<void>;
  readTree(id: string): Promise<TreeEntry[]>;
  readBlob(id: string): Promise<Uint8Array>;
  close(): Promise<void>;
}

const READ_AHEAD = 32;
const REMEMBERED_BYTES = 32 * 1024 * 1024;

export function repositoryOver(reader: ObjectReader, location: Location): Repository {
  // Objects never change, so a preview that reads one history again and again asks git only for what is new.
  const remembered = new Map<string, Promise<unknown>>();
  let rememberedBytes = 0;

  async function load<T>(id: string, type: string, parse: (bytes: Buffer) => T): Promise<T> {
    const object = await reader.read(id).catch((error: unknown) => {
      remembered.delete(type + id);
      throw error;
    });
    if (object?.type !== type) {
      remembered.delete(type + id);
      throw missingObject(id, type);
    }
    rememberedBytes += object.bytes.length;
    if (rememberedBytes > REMEMBERED_BYTES) {
      remembered.clear();
      rememberedBytes = 0;
    }
    return parse(object.bytes);
  }

  function read<T>(id: string, type: string, parse: (bytes: Buffer) => T): Promise<T> {
    const object = (remembered.get(type + id) as Promise<T> | undefined) ?? load(id, type, parse);
    remembered.set(type + id, object);
    return object;
  }

  function missingObject(id: string, type: string): Error {
    return location.partial
      ? fault({
          code: "partial-clone",
          message: `this is a partial clone, and ${type} ${id.slice(0, 10)} has not been fetched`,
          hint: "clone the repository again without --filter",
        })
      : fault({
          code: "missing-object",
          message: `the repository lacks ${type} ${id.slice(0, 10)}`,
          hint: "run `git fsck` to see what is damaged, or clone the repository again",
        });
  }

  return {
    ...location,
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
    readCommit: (id) => read(id, "commit", (bytes) => parseCommit(id, bytes)),
    async readAhead({ id, parents }) {
      if (remembered.has(`commit${parents[0]}`)) return;
      for (const ancestor of (await reader.readAncestors?.(id, READ_AHEAD)) ?? []) {
        remembered.set(`commit${ancestor.id}`, Promise.resolve(parseCommit(ancestor.id, ancestor.bytes)));
      }
    },
    readTree: (id) => read(id, "tree", (bytes) => parseTree(id, bytes)),
    readBlob: (id) => read(id, "blob", (bytes) => bytes),
    close: () => reader.close(),
  };
}
