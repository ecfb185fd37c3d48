import { fault } from "../common/diagnostic.ts";
import { isShallowAt } from "../git/locate.ts";
import type { Commit, Repository } from "../git/repository.ts";
import { LIMITS, megabytes } from "../common/limits.ts";
import { asItLooks } from "../common/lookalikes.ts";

/** A subject whose leading `{…}` is in the ASCII that it looks like, without characters that cannot be seen. */
export function withPlainTag(subject: string): string {
  const typed = /^[^{｛]{0,20}[{｛][^{}｛｝]*[}｝]/.exec(subject)?.[0];
  if (typed === undefined || !/[^\t -~]/.test(typed)) return subject;
  const tag = /^ *\{ *(?:(#) *([^\s{}]+)|(base)) *\}$/.exec(asItLooks(typed));
  return tag ? `{${tag.slice(1).join("")}}${subject.slice(typed.length)}` : subject;
}

export function slugOf(subject: string): string | undefined {
  return /^\{#([^\s{}]+)\}/.exec(withPlainTag(subject))?.[1];
}

export function isBase({ subject }: Commit): boolean {
  return withPlainTag(subject).startsWith("{base}");
}

/** `{base}` or `{#slug}`. */
export function tagOf(commit: Commit): string | undefined {
  const slug = slugOf(commit.subject);
  return isBase(commit) ? "{base}" : slug && `{#${slug}}`;
}

/** A commit's parent, or a diagnostic where a shallow clone has left it out. */
export async function readParent(repository: Repository, commit: Commit, parent: string): Promise<Commit> {
  return repository.readCommit(parent).catch((error: unknown) => {
    if (!isShallowAt(repository, commit.id)) throw error;
    throw fault({
      code: "shallow-clone",
      commit: commit.id,
      message: "this is a shallow clone, which lacks the tutorial's history before this commit",
      hint: "run `git fetch --unshallow`; on GitHub Actions, give actions/checkout `fetch-depth: 0`",
    });
  });
}

export function messagesTooLong(commit: string): Error {
  return fault({
    code: "messages-too-long",
    commit,
    message: `the commit messages since this one come to more than ${megabytes(LIMITS.notesBytes)}`,
    hint: "check that this is a tutorial's branch, with a {base} commit, and keep long texts in files",
  });
}

/** The first-parent line, oldest first, from `tip` back to the commit that `isFirst` picks or else to the root. */
export async function lineBackTo(
  repository: Repository,
  tip: string,
  isFirst: (commit: Commit) => boolean,
): Promise<Commit[]> {
  let commit = await repository.readCommit(tip);
  const line = [commit];
  let messageBytes = 0;
  while (!isFirst(commit) && commit.parents[0] !== undefined) {
    await repository.readAhead(commit);
    commit = await readParent(repository, commit, commit.parents[0]);
    messageBytes += commit.message.length;
    if (messageBytes > LIMITS.notesBytes) throw messagesTooLong(commit.id);
    if (line.push(commit) > LIMITS.commits) {
      throw fault({
        code: "too-many-commits",
        commit: tip,
        message: `there is no {base} commit among the last ${LIMITS.commits} commits`,
        hint: "check that this is a tutorial's branch",
      });
    }
  }
  return line.reverse();
}

/** A tutorial's history: the first-parent line from its `{base}` commit to the commit `tip`. */
export async function readLine(repository: Repository, tip: string): Promise<Commit[]> {
  const line = await lineBackTo(repository, tip, isBase);
  if (line.some(isBase)) return line;
  const nearMiss = line.findLast(({ subject }) => /\{\s*#?base\s*\}/i.test(subject));
  throw fault({
    code: "no-base",
    commit: nearMiss?.id ?? tip,
    message: "no commit in this history has a subject that starts with {base}",
    hint: nearMiss
      ? `reword "${nearMiss.subject}" so that it starts with exactly {base}`
      : "put {base} at the start of the subject of the commit where the learner starts, or name a tutorial's branch with -b",
  });
}
