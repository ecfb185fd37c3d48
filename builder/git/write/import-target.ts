import * as fs from "node:fs";
import { fault } from "../../common/diagnostic.ts";
import { gitFile, locateRepository, type Location } from "../locate.ts";
import { checkBranchesAreIdle } from "../in-progress.ts";
import { tryGit } from "../program.ts";
import { branchTips, finishInterruptedMove, moveOf } from "./branches.ts";
import { createRepository, destinationAt, isRepository, isEmptyFolder } from "./destination.ts";
import type { ObjectWriter } from "./objects.ts";
import { makeChange } from "./undo.ts";

/** What an import needs of a repository. It is small, so that it also works without the git program. */
export interface ImportTarget {
  readonly objects: ObjectWriter;
  readonly tips: ReadonlyMap<string, string>;
  setBranches(tips: ReadonlyMap<string, string>): Promise<void>;
}

async function withGit(location: Location): Promise<ImportTarget> {
  const destination = destinationAt(location);
  await finishInterruptedMove(destination);
  const before = await branchTips(destination);
  return {
    objects: destination.objects,
    tips: before.all,
    setBranches: (tips) =>
      makeChange(destination, {
        label: "import",
        moves: [...tips].map(([branch, to]) => moveOf(before, branch, to)),
      }),
  };
}

async function withoutGit(location: Location): Promise<ImportTarget> {
  const { gitDir: gitdir, commonDir, workTree: dir } = location;
  if (gitdir !== commonDir || /^\s*\[extensions\]/im.test(gitFile(commonDir, "config"))) {
    const message = "importing into this repository needs the git program";
    throw fault({ code: "git-needed", message, hint: "install git, or import into a new folder" });
  }
  const builtin = await import("isomorphic-git");
  const tips = new Map<string, string>();
  for (const ref of await builtin.listBranches({ fs, gitdir })) {
    tips.set(ref, await builtin.resolveRef({ fs, gitdir, ref: `refs/heads/${ref}` }));
  }
  return {
    objects: destinationAt(location).objects,
    tips,
    async setBranches(wanted) {
      const moving = [...wanted.keys()].filter((branch) => wanted.get(branch) !== tips.get(branch));
      await checkBranchesAreIdle(location, moving);
      const current = await builtin.currentBranch({ fs, gitdir });
      const tip = current && wanted.get(current);
      // Check out before moving the branches, because checkout refuses to overwrite uncommitted work.
      if (dir && tip) await builtin.checkout({ fs, dir, gitdir, ref: tip, noUpdateHead: true });
      for (const [branch, value] of wanted) {
        await builtin.writeRef({ fs, gitdir, ref: `refs/heads/${branch}`, value, force: true });
      }
    },
  };
}

/** Opens the repository at `path`. A missing or empty folder becomes one, with `firstBranch` checked out. */
export async function openTarget(path: string | undefined, firstBranch: string): Promise<ImportTarget> {
  const hasGit = process.env.STEPBOOK_GIT?.toLowerCase() !== "builtin" && (await tryGit(".", ["--version"]));
  if (path && !isRepository(path)) {
    if (!isEmptyFolder(path)) {
      const message = `${path} holds other files and is not the top of a git repository`;
      throw fault({ code: "no-repository", message, hint: "name a repository, or a new folder" });
    }
    if (hasGit) await createRepository(path, firstBranch);
    else await (await import("isomorphic-git")).init({ fs, dir: path, defaultBranch: firstBranch });
  }
  return (hasGit ? withGit : withoutGit)(locateRepository(path));
}
