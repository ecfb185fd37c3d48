import { fault, InputError } from "../common/diagnostic.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import type { Commit, Repository, TreeEntry } from "../git/repository.ts";
import { isFolder, isRegularFile, entryAt } from "../git/trees.ts";
import { LIMITS, megabytes } from "../common/limits.ts";
import { asItLooks } from "../common/lookalikes.ts";
import { faultsOf } from "../common/faults.ts";
import { textOf } from "./folder.ts";
import { candidateFolders, type Layout } from "./layout.ts";
import { slugOf } from "./commits.ts";
import type { Step } from "./tutorial.ts";
import { batchesOf } from "../common/collections.ts";

/** The tutorial's folder in one commit, where it may have had another name. */
export async function folderEntryAt(
  repository: Repository,
  { tree }: Commit,
  name: string,
): Promise<TreeEntry | undefined> {
  const entry = (await repository.readTree(tree)).find((candidate) => candidate.name === name);
  if (isFolder(entry)) return entry;
  const folders = await candidateFolders(repository, tree);
  if (folders.length < 2) return folders[0];
  // Until the text is written, only the code tells the tutorial's folder from others beside it.
  const contents = await Promise.all(folders.map(({ id }) => repository.readTree(id)));
  const withCode = folders.filter((_, at) => contents[at]?.some((file) => /^code(\.\w+)?$/i.test(file.name)));
  return withCode.length === 1 ? withCode[0] : undefined;
}

export function withFinalNewline(code: string): string {
  return code === "" || code.endsWith("\n") ? code : `${code}\n`;
}

/** The program, however it was saved. */
export function codeOf(bytes: Uint8Array): string {
  return withFinalNewline(textOf(bytes));
}

/** Where the code may be in an earlier commit, most likely first. */
export function codePathsOf({ codePath, engine }: Layout): string[] {
  return [codePath, engine.codeFile, `code/${engine.codeFile}`];
}

async function codeBlobAt(repository: Repository, commit: Commit, layout: Layout) {
  const folder = await folderEntryAt(repository, commit, layout.name);
  if (folder === undefined) return undefined;
  for (const path of codePathsOf(layout)) {
    const entry = await entryAt(repository, folder.id, path);
    if (isRegularFile(entry)) return entry?.id;
  }
  return undefined;
}

const AT_ONCE = 32;

/** The code as of each commit; "" where there is none yet. */
export async function codeAlong(
  repository: Repository,
  commits: readonly Commit[],
  layout: Layout,
): Promise<string[]> {
  const file = `${layout.name}/${layout.codePath}`;
  const blobs = await Promise.all(commits.map((commit) => codeBlobAt(repository, commit, layout)));
  const distinct = [...new Set(blobs)].filter((id) => id !== undefined);
  const texts = new Map<string | undefined, string>();
  let total = 0;
  for (const batch of batchesOf(distinct, AT_ONCE)) {
    const reads = batch.map(async (id) => {
      try {
        const code = codeOf(await repository.readBlob(id, LIMITS.textBytes));
        texts.set(id, code);
        total += code.length;
      } catch (error) {
        throw new InputError(faultsOf(error, { file, commit: commits[blobs.indexOf(id)]?.id }));
      }
    });
    await Promise.allSettled(reads);
    for (const read of reads) await read;
    if (total > LIMITS.historyBytes) throw historyTooLarge(file);
  }
  return blobs.map((id) => texts.get(id) ?? "");
}

export function historyTooLarge(file: string): InputError {
  const message = `the code at all the steps together comes to more than ${megabytes(LIMITS.historyBytes)}`;
  return fault({
    code: "history-too-large",
    file,
    message,
    hint: "split the tutorial, or move data out of the code",
  });
}

/** The steps along a line of commits, of which the first is only where they start from. */
export function stepsOf(line: readonly Commit[], code: readonly string[]): Step[] {
  return line.slice(1).flatMap(({ id, subject, message, body }, index) => {
    const slug = slugOf(subject);
    if (slug === undefined) return [];
    const expectedToFail = /^Fails:[ \t]*(.*)$/im.exec(body)?.[1];
    // Untagged commits still change the code; the next step's patch must not claim their lines.
    const step = { slug, commit: id, message, before: code[index] ?? "", after: code[index + 1] ?? "" };
    return [expectedToFail === undefined ? step : { ...step, expectedToFail }];
  });
}

/** Repeated slugs, and subjects that were meant to tag a step but do not. */
export function tagFaults(line: readonly Commit[]): Diagnostic[] {
  const tagged = new Map<string, string>();
  const diagnostics = line.flatMap(({ id: commit, subject }): Diagnostic[] => {
    const slug = slugOf(subject);
    if (slug === undefined) {
      if (!/^\s*(\{\s*#|#\{)/.test(asItLooks(subject))) return [];
      const hint = "start the subject with {#slug}, with no spaces inside the braces";
      return [
        { severity: "warning", code: "bad-tag", commit, message: `"${subject}" does not tag a step`, hint },
      ];
    }
    const first = tagged.get(slug);
    tagged.set(slug, first ?? commit);
    if (first === undefined) return [];
    const message = `{#${slug}} is already the tag of commit ${first.slice(0, 10)}`;
    const hint = `give it another: \`stepbook step rename ${commit.slice(0, 10)} NEW-SLUG\``;
    return [{ severity: "error", code: "repeated-slug", commit, slug, message, hint }];
  });
  if (tagged.size <= LIMITS.steps) return diagnostics;
  const message = `the tutorial has ${tagged.size} steps, and the limit is ${LIMITS.steps}`;
  throw fault({
    code: "too-many-steps",
    commit: line.at(-1)?.id,
    message,
    hint: "split it into several tutorials",
  });
}
