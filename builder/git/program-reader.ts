import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { fault } from "../common/diagnostic.ts";
import { CatFile, GitStopped } from "./cat-file.ts";
import { refusalToOpen } from "./failures.ts";
import type { Location } from "./locate.ts";
import type { ObjectReader } from "./objects.ts";

function git({ gitDir, workTree }: Location, ...args: string[]): ChildProcessWithoutNullStreams {
  // Left to find the repository for itself, git also checks that its owner is to be trusted.
  const findable = workTree !== undefined && !process.env.GIT_DIR && existsSync(join(workTree, ".git"));
  return spawn("git", [...(findable ? ["-C", workTree] : ["--git-dir", gitDir]), ...args], {
    // Replacement refs are ignored: caches are keyed by commit id, so an id must mean the same in every clone.
    env: {
      ...process.env,
      GIT_NO_REPLACE_OBJECTS: "1",
      GIT_TERMINAL_PROMPT: "0",
      GIT_FLUSH: "1",
      LC_ALL: "C",
    },
    windowsHide: true,
  });
}

function refusal({ message }: GitStopped): Error {
  const hint = "see whether `git fsck` works there; if not, clone the repository again";
  const reason = `git cannot read the repository: ${message}`;
  return refusalToOpen(message) ?? fault({ code: "git-failed", message: reason, hint });
}

/** Reads through the git program, or gives `undefined` where there is none. */
export async function programReader(location: Location): Promise<ObjectReader | undefined> {
  const catFile = new CatFile(() => git(location, "cat-file", "--batch"));
  try {
    await catFile.request("refs/stepbook/none");
  } catch (error) {
    if (error instanceof GitStopped) throw refusal(error);
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }

  return {
    builtIn: false,
    async resolve(revision) {
      try {
        // In two stages, because a suffix would change the meaning of a revision such as ":/text".
        const object = await catFile.request(revision);
        const peeled = object?.type === "tag" ? await catFile.request(`${object.id}^{}`) : object;
        return peeled?.type === "commit" ? peeled.id : undefined;
      } catch (error) {
        // Git exits at some revisions that name nothing, such as a missing `@{upstream}`.
        if (error instanceof GitStopped) return undefined;
        throw error;
      }
    },
    async refs() {
      const child = git(location, "for-each-ref", "--format=%(refname)", "refs/heads", "refs/remotes");
      child.stderr.resume();
      return (await text(child.stdout)).split("\n").filter(Boolean);
    },
    read: (id, limit) =>
      catFile.request(id, limit).catch((error: unknown) => {
        if (!(error instanceof GitStopped)) throw error;
        if (location.partial) return undefined;
        throw refusal(error);
      }),
    async readAncestors(id, count) {
      const asked = Array.from({ length: count }, (_, index) => catFile.request(`${id}~${index + 1}`));
      // Whatever is wrong with one of them shows when it is asked for by its id.
      return (await Promise.all(asked).catch(() => [])).flatMap((object) => object ?? []);
    },
    close: () => catFile.close(),
  };
}
