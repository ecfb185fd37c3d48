import * as fs from "node:fs";
import { join } from "node:path";
import { fault } from "../../diagnostic.ts";
import { branchTips, finishInterruptedMove, type Move } from "../git/branches.ts";
import { createDestination, isRepository, isVacant, openDestination } from "../git/destination.ts";
import { ObjectWriter } from "../git/objects.ts";
import { tryGit } from "../git/program.ts";
import { makeChange } from "../git/undo.ts";

/** The little that an import needs of a repository, so that it can do without the git program. */
export interface ImportTarget {
  readonly objects: ObjectWriter;
  readonly tips: ReadonlyMap<string, string>;
  setBranches(tips: ReadonlyMap<string, string>): Promise<void>;
}

async function withGit(path: string, firstBranch: string | undefined): Promise<ImportTarget> {
  const destination = await (firstBranch ? createDestination(path, firstBranch) : openDestination(path));
  await finishInterruptedMove(destination);
  const { local, all } = await branchTips(destination);
  const moveOf = ([branch, to]: [string, string]): Move => {
    return { branch, from: local.get(branch), remoteTip: all.get(branch), to };
  };
  return {
    objects: destination.objects,
    tips: all,
    setBranches: (tips) => makeChange(destination, { label: "import", moves: [...tips].map(moveOf) }),
  };
}

async function withoutGit(dir: string, firstBranch: string | undefined): Promise<ImportTarget> {
  const builtin = await import("isomorphic-git");
  if (firstBranch) await builtin.init({ fs, dir, defaultBranch: firstBranch });
  const gitdir = join(dir, ".git");
  const config = join(gitdir, "config");
  if (!fs.existsSync(config) || /^\s*\[extensions\]/im.test(fs.readFileSync(config, "utf8"))) {
    const message = `importing into ${dir} needs the git program`;
    throw fault({ code: "git-needed", message, hint: "install git, or import into a new folder" });
  }
  const tips = new Map<string, string>();
  for (const ref of await builtin.listBranches({ fs, dir })) {
    tips.set(ref, await builtin.resolveRef({ fs, dir, ref: `refs/heads/${ref}` }));
  }
  return {
    objects: new ObjectWriter(join(gitdir, "objects"), "sha1"),
    tips,
    async setBranches(wanted) {
      const current = await builtin.currentBranch({ fs, dir });
      const tip = current && wanted.get(current);
      // The files go first, because this refuses to overwrite uncommitted work.
      if (tip) await builtin.checkout({ fs, dir, ref: tip, noUpdateHead: true });
      for (const [branch, value] of wanted) {
        await builtin.writeRef({ fs, dir, ref: `refs/heads/${branch}`, value, force: true });
      }
    },
  };
}

/** Opens the repository at `path`. A missing or empty folder becomes one, with `firstBranch` checked out. */
export async function openTarget(path: string, firstBranch: string, named: boolean): Promise<ImportTarget> {
  const fresh = named && !isRepository(path) && isVacant(path);
  if (named && !fresh && !isRepository(path)) {
    const message = `${path} holds other files and is not the top of a git repository`;
    throw fault({ code: "no-repository", message, hint: "name a repository, or a new folder" });
  }
  const hasGit = process.env.STEPBOOK_GIT !== "builtin" && (await tryGit(".", ["--version"]));
  return (hasGit ? withGit : withoutGit)(path, fresh ? firstBranch : undefined);
}
