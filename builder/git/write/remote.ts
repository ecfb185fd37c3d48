import { fault, type InputError } from "../../common/diagnostic.ts";
import { gitFile } from "../locate.ts";
import { askGit } from "../program.ts";
import type { RepositoryWriter } from "./writer.ts";

/** What a remote had when it was fetched, by full ref name. */
export type RemoteRefs = Readonly<Record<string, string>>;

/** A push of one ref, which goes ahead only if the remote still has `from`. */
export interface Update {
  readonly ref: string;
  readonly from: string | undefined;
  readonly to: string;
}

export type PushResult = "pushed" | "moved" | InputError;

function reasonIn(stderr: string): string {
  const lines = stderr.split(/\r?\n/).map((line) => line.replace(/^(fatal|error|remote): /, "").trim());
  const boilerplate = /^(hint:|To |From |failed to push some|Please make sure|and the repository exists|$)/;
  return lines.filter((line) => !boilerplate.test(line)).join("; ");
}

/** Fetches `extraRefspec` and every branch, also in a single-branch clone, since side branches may be needed. */
export async function fetchRemote(
  { folder, repository }: RepositoryWriter,
  remote: string,
  extraRefspec: string,
): Promise<RemoteRefs> {
  const refspecs = [`+refs/heads/*:refs/remotes/${remote}/*`, extraRefspec];
  // The reflog of a remote-tracking branch tells which versions the remote has had.
  const fetch = ["-c", "core.logAllRefUpdates=true", "fetch", "--quiet", "--no-tags", "--no-prune"];
  const { ok, stderr } = await askGit(folder, [...fetch, "--", remote, ...refspecs], { interactive: true });
  if (!ok) {
    throw fault({
      code: "fetch-failed",
      message: `cannot fetch from ${remote}, so nothing was changed: ${reasonIn(stderr)}`,
      hint: "check your connection and the address that `git remote -v` shows, then sync again",
    });
  }
  // Unlike the remote-tracking branches, this lacks a branch that has been deleted at the remote.
  const fetched = gitFile(repository.gitDir, "FETCH_HEAD").matchAll(/^(\w+)\t.*?\t(branch )?'(\S+)' of /gm);
  return Object.fromEntries(
    [...fetched].map(([, id = "", branch, name = ""]) => [branch ? `refs/heads/${name}` : name, id]),
  );
}

async function pushOnce(
  writer: RepositoryWriter,
  remote: string,
  updates: readonly Update[],
  atomic = true,
): Promise<PushResult> {
  const args = [
    ...["-c", "core.logAllRefUpdates=true", "push", "--porcelain", "--no-follow-tags"],
    ...(atomic && updates.length > 1 ? ["--atomic"] : []),
    ...updates.map(({ ref, from }) => `--force-with-lease=${ref}:${from ?? ""}`),
    ...["--", remote, ...updates.map(({ ref, to }) => `${to}:${ref}`)],
  ];
  const { ok, stdout, stderr } = await askGit(writer.folder, args, { interactive: true });
  if (ok) return "pushed";
  if (atomic && stderr.includes("does not support --atomic")) return pushOnce(writer, remote, updates, false);
  if (/\(stale info\)|but expected|reference already exists|incorrect old value/.test(stdout + stderr))
    return "moved";
  const rejections = [...stdout.matchAll(/^!.*\((.+)\)$/gm)].flatMap(([, why = ""]) =>
    why.includes("atomic") ? [] : why,
  );
  return fault({
    code: "push-refused",
    message: `the push to ${remote} failed: ${[reasonIn(stderr), ...new Set(rejections)].filter(Boolean).join("; ")}`,
    hint: "your work is safe here. Check that you may push to this branch, and rewrite it, then sync again",
  });
}

/** Pushes all of `branches` or none. `records` go with them, unless the host takes only branches and tags. */
export async function pushRemote(
  writer: RepositoryWriter,
  remote: string,
  branches: readonly Update[],
  records: readonly Update[],
): Promise<PushResult> {
  const result = await pushOnce(writer, remote, [...branches, ...records]);
  return typeof result === "string" || records.length === 0 ? result : pushOnce(writer, remote, branches);
}

/** Updates the remote-tracking branch after a push, which git skips in a clone made for other branches. */
export async function trackPushedBranch(
  { folder }: RepositoryWriter,
  remote: string,
  { ref, from, to }: Update,
): Promise<void> {
  const branch = ref.slice("refs/heads/".length);
  const tracking = `refs/remotes/${remote}/${branch}`;
  await askGit(folder, ["update-ref", "--create-reflog", "-m", "update by push", tracking, to]);
  if (from === undefined)
    await askGit(folder, ["branch", `--set-upstream-to=${remote}/${branch}`, "--", branch]);
}
