import { git, tryGit } from "./program.ts";

/** The paths below `folder` with uncommitted changes. Without the git program none are known. */
export async function uncommittedPaths(workTree: string, folder: string): Promise<string[]> {
  const args = ["--no-optional-locks", "status", "--porcelain", "-z", "--no-renames", "--", folder];
  const entries = (await tryGit(workTree, args))?.stdout.split("\0").filter(Boolean) ?? [];
  return entries.map((entry) => entry.slice(3));
}

/** The paths in git's index, or only those below `folder`. */
export async function trackedPaths(workTree: string, folder?: string): Promise<Set<string>> {
  return new Set((await git(workTree, ["ls-files", "-z", ...(folder ? ["--", folder] : [])])).split("\0"));
}
