import git from "isomorphic-git";
import fs from "node:fs";
import { fault, InputError } from "../common/diagnostic.ts";
import { LIMITS } from "../common/limits.ts";
import { gitFile, type Location } from "./locate.ts";
import { ObjectStore } from "./object-store.ts";
import { parseCommit, type GitObject, type ObjectReader } from "./objects.ts";

const USE_GIT = "install git, and leave STEPBOOK_GIT unset";

function refuseUnreadable({ commonDir }: Location): void {
  const [, format] =
    /^\s*(?:objectformat|refstorage)\s*=\s*(sha256|reftable)/im.exec(gitFile(commonDir, "config")) ?? [];
  if (!format) return;
  throw fault({
    code: "needs-git",
    message: `the built-in git reader cannot read a ${format === "sha256" ? "SHA-256" : format} repository`,
    hint: USE_GIT,
  });
}

function unreadable(error: unknown): Error {
  if (error instanceof InputError) return error;
  return fault({
    code: "needs-git",
    message: `the built-in git reader cannot read the repository: ${error instanceof Error ? error.message : error}`,
    hint: `${USE_GIT}; \`git fsck\` then shows whether the repository is damaged`,
  });
}

/** Reads objects itself, because isomorphic-git holds each pack whole in memory, and leaves refs to that library. */
export function builtinReader(location: Location): ObjectReader {
  refuseUnreadable(location);
  const { gitDir, commonDir } = location;
  const store = new ObjectStore(commonDir);

  async function read(id: string, limit: number = LIMITS.textBytes): Promise<GitObject | undefined> {
    try {
      const content = store.read(id, limit);
      return content && { id, ...content };
    } catch (error) {
      throw unreadable(error);
    }
  }

  async function named(name: string): Promise<string | undefined> {
    const ref = name === "HEAD" || name === "@" ? gitFile(gitDir, "HEAD").replace(/^ref: /, "") : name;
    if (/\.\.|\\|^\//.test(ref)) return undefined;
    const id = await git.resolveRef({ fs, gitdir: commonDir, ref }).catch(() => undefined);
    if (id !== undefined || !/^[0-9a-f]{4,40}$/i.test(ref)) return id;
    const ids = store.idsStartingWith(ref.toLowerCase());
    return ids.length === 1 ? ids[0] : undefined;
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
        throw fault({ code: "needs-git", message, hint: `name a branch, tag or commit; or ${USE_GIT}` });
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
