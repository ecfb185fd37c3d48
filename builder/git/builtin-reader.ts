import git, { Errors } from "isomorphic-git";
import fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fault } from "../diagnostic.ts";
import { LIMITS } from "../limits.ts";
import { gitFile, type Location } from "./locate.ts";
import { objectSizes } from "./object-size.ts";
import { parseCommit, tooLarge, type GitObject, type ObjectReader } from "./objects.ts";

const CURE = "install git, and leave STEPBOOK_GIT unset";

function refuseUnreadable({ commonDir }: Location): void {
  const [, format] =
    /^\s*(?:objectformat|refstorage)\s*=\s*(sha256|reftable)/im.exec(gitFile(commonDir, "config")) ?? [];
  if (!format) return;
  throw fault({
    code: "needs-git",
    message: `the built-in git reader cannot read a ${format === "sha256" ? "SHA-256" : format} repository`,
    hint: CURE,
  });
}

function unlessAbsent(error: unknown): undefined {
  if (error instanceof Errors.NotFoundError || error instanceof Errors.AmbiguousError) return undefined;
  const [reason] = (error instanceof Errors.InternalError ? error.data.message : String(error)).split("\n");
  throw fault({
    code: "needs-git",
    message: `the built-in git reader cannot read the repository: ${reason}`,
    hint: CURE,
  });
}

/** The repository, then those that lend it objects, as after `clone --shared`. */
function objectStores(gitDir: string, depth = 0): string[] {
  const objects = join(gitDir, "objects");
  const lenders = gitFile(objects, "info", "alternates").match(/^[^#\r\n].*/gm) ?? [];
  const further = depth < 5 ? lenders.map((path) => dirname(resolve(objects, path))) : [];
  return [gitDir, ...further.flatMap((lender) => objectStores(lender, depth + 1))];
}

/** Reads through isomorphic-git, filling in what that lacks: worktrees, alternates and `~` and `^`. */
export function builtinReader(location: Location): ObjectReader {
  refuseUnreadable(location);
  const { gitDir, commonDir } = location;
  const stores = objectStores(commonDir);
  const sizes = stores.map(objectSizes);
  const cache = {};

  async function fromAnyStore<T>(ask: (gitdir: string) => Promise<T>): Promise<T | undefined> {
    for (const gitdir of stores) {
      const found = await ask(gitdir).catch(unlessAbsent);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  async function read(id: string, limit: number = LIMITS.textBytes): Promise<GitObject | undefined> {
    const size = Math.max(...sizes.map((sizeOf) => sizeOf(id) ?? 0));
    if (size > limit) throw tooLarge(size, limit);
    const found = await fromAnyStore((gitdir) =>
      git.readObject({ fs, gitdir, cache, oid: id, format: "content" }),
    );
    if (!(found?.object instanceof Uint8Array)) return undefined;
    const { buffer, byteOffset, length } = found.object;
    if (length > limit) throw tooLarge(length, limit);
    return { id, type: found.type, bytes: Buffer.from(buffer, byteOffset, length) };
  }

  async function named(name: string): Promise<string | undefined> {
    const ref = name === "HEAD" || name === "@" ? gitFile(gitDir, "HEAD").replace(/^ref: /, "") : name;
    if (/\.\.|\\|^\//.test(ref)) return undefined;
    const id = await git.resolveRef({ fs, gitdir: commonDir, ref }).catch(() => undefined);
    if (id !== undefined || !/^[0-9a-f]{4,40}$/i.test(ref)) return id;
    return fromAnyStore((gitdir) => git.expandOid({ fs, gitdir, cache, oid: ref.toLowerCase() }));
  }

  async function commitAt(id: string | undefined): Promise<GitObject | undefined> {
    const object = id === undefined ? undefined : await read(id);
    if (object?.type === "tag") return commitAt(object.bytes.toString("latin1", 7, 47));
    return object?.type === "commit" ? object : undefined;
  }

  return {
    builtIn: true,
    async resolve(revision) {
      const [, name, steps = ""] = /^([^~^:{]+)((?:[~^]\d*)*)(?:\^\{(?:commit)?\})?$/.exec(revision) ?? [];
      if (name === undefined) {
        const message = `the built-in git reader does not understand the revision "${revision}"`;
        throw fault({ code: "needs-git", message, hint: `name a branch, tag or commit; or ${CURE}` });
      }
      let commit = await commitAt(await named(name));
      for (const [, sign, digits] of steps.matchAll(/([~^])(\d*)/g)) {
        const count = Number(digits || 1);
        const [generations, parent] = sign === "~" || count === 0 ? [count, 0] : [1, count - 1];
        for (let done = 0; commit && done < generations; done++) {
          commit = await commitAt(parseCommit(commit.id, commit.bytes).parents[parent]);
        }
      }
      return commit?.id;
    },
    refs: async () =>
      (await git.listRefs({ fs, gitdir: commonDir, filepath: "refs" })).map((ref) => `refs/${ref}`),
    read,
    close: async () => {},
  };
}
