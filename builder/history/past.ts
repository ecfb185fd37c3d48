import type { Repository } from "../git/repository.ts";
import { isRegularFile } from "../git/trees.ts";
import { LIMITS } from "../common/limits.ts";
import { nameProblem } from "../common/file-names.ts";
import { timeOf } from "../git/objects.ts";
import { noting } from "../common/faults.ts";
import { textOf } from "./folder.ts";
import { readLine } from "./commits.ts";
import { folderEntryAt } from "./steps.ts";

/** A run of commits in which a tutorial's name and text stayed the same. Times are in milliseconds since 1970. */
export interface Period {
  readonly name: string;
  readonly since: number;
  /** Absent for the present one. */
  readonly until?: number;
  /** `tutorial.md`, if there was one that can be read. */
  text(): Promise<string | undefined>;
}

/** The earlier names and texts of the tutorial `name`, newest first, back to its `{base}` commit. */
export async function readPast(
  repository: Repository,
  tip: string,
  name: string,
): Promise<{ base: string; periods: Period[] }> {
  const line = await readLine(repository, tip);
  const states = await Promise.all(
    line.map(async (commit) => {
      const folder = await folderEntryAt(repository, commit, name);
      if (!folder || nameProblem(folder.name)) return [];
      const files = await repository.readTree(folder.id);
      const file = files.find((entry) => isRegularFile(entry) && /^tutorial\.md$/i.test(entry.name));
      return { name: folder.name, blob: file?.id, since: timeOf(commit) };
    }),
  );
  const changes = states
    .flat()
    .filter(({ name, blob }, at, all) => name !== all[at - 1]?.name || blob !== all[at - 1]?.blob);

  // An old text that is too large, or that a partial clone lacks, is no reason to stop a build.
  const read = (blob: string): Promise<string | undefined> =>
    noting([], {}, async () => textOf(await repository.readBlob(blob, LIMITS.textBytes)));
  const periods = changes.map(({ name, blob, since }, at) => ({
    name,
    since,
    until: changes[at + 1]?.since,
    text: async () => (blob === undefined ? undefined : read(blob)),
  }));
  return { base: line[0]?.id ?? tip, periods: periods.reverse() };
}
