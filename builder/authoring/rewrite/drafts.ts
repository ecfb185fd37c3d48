import { textOf } from "../../history/folder.ts";
import { withPlainTag } from "../../history/commits.ts";
import { commitNow } from "../../git/write/identity.ts";
import type { TreeFile } from "../../git/objects.ts";
import { changeTree, type FileChanges } from "../../git/write/trees.ts";
import type { RepositoryWriter } from "../../git/write/writer.ts";
import { fileIn, type Snapshot } from "../../history/snapshots.ts";
import { encodeLike } from "./encode-like.ts";

/** A commit that is yet to be written. */
export interface Draft {
  /** The commit that it replaces, whose message, people and dates it keeps. A new step has none. */
  readonly replaces?: Snapshot;
  /** The commit whose files it starts from. */
  readonly files: Snapshot;
  readonly code: string;
  /** Changes to other files, by path within the tutorial's folder. */
  readonly changes?: FileChanges;
  /** What takes the place of `{#slug}` in the subject. */
  readonly tag?: string;
  /** A whole new message. */
  readonly message?: string;
}

export function draftOf(snapshot: Snapshot, code: string = snapshot.code): Draft {
  return { replaces: snapshot, files: snapshot, code };
}

export function withChanges(draft: Draft, changes: Iterable<readonly [string, TreeFile | undefined]>): Draft {
  return { ...draft, changes: new Map([...(draft.changes ?? []), ...changes]) };
}

export function stepMessage(tag: string, text: string | undefined): string {
  return `${`${tag} ${text ?? ""}`.trim()}\n`;
}

/** Writes a text file with `change` applied, keeping its encoding and line ends. */
export async function rewritten(
  { repository, objects }: RepositoryWriter,
  file: TreeFile | undefined,
  change: (text: string) => string,
): Promise<TreeFile> {
  const bytes = file && (await repository.readBlob(file.id));
  const was = bytes ? textOf(bytes) : "";
  const text = change(was);
  return file && text === was ? file : objects.file(encodeLike(text, bytes), file?.mode);
}

async function treeOf(writer: RepositoryWriter, { files, code, changes }: Draft): Promise<string> {
  const all = new Map(changes);
  if (code !== files.code) {
    const old = await fileIn(writer.repository, files, files.codePath);
    all.set(files.codePath, await rewritten(writer, old, () => code));
  }
  const inRoot = [...all].map(([path, file]) => [`${files.folderName}/${path}`, file] as const);
  return changeTree(writer, files.commit.tree, new Map(inRoot));
}

function rewording({ tag, message }: Draft): ((text: string) => string) | undefined {
  const asBytes = (text: string): string => Buffer.from(text).toString("latin1");
  if (message !== undefined) return () => asBytes(message);
  const plain = (bytes: string): string => {
    const typed = Buffer.from(bytes, "latin1").toString();
    return withPlainTag(typed) === typed ? bytes : asBytes(withPlainTag(typed));
  };
  // The text is raw bytes, where `\s` would also match the second byte of some accented letters.
  return tag === undefined
    ? undefined
    : (text) => asBytes(tag) + plain(text).replace(/^[ \t\r\n]*\{#[^{}]+\}|^/, (old) => (old ? "" : " "));
}

/**
 * Writes a line of commits on top of `start`, and gives their ids. A commit in which nothing changes keeps its id,
 * and so its signature. Each old id is mapped to its new one in `newIds`.
 */
export async function writeDrafts(
  writer: RepositoryWriter,
  drafts: readonly Draft[],
  start: string | undefined,
  newIds: Map<string, string>,
): Promise<string[]> {
  const ids: string[] = [];
  for (const draft of drafts) {
    const old = draft.replaces?.commit;
    const tree = await treeOf(writer, draft);
    const first = ids.at(-1) ?? start;
    const merged = old?.parents.slice(1).map((parent) => newIds.get(parent) ?? parent) ?? [];
    const parents = [...new Set([...(first ? [first] : []), ...merged])];
    const reword = rewording(draft);
    if (!old) {
      ids.push(await commitNow(writer, tree, parents, draft.message ?? ""));
      continue;
    }
    const same = !reword && tree === old.tree && `${parents}` === `${old.parents}`;
    const id = same ? old.id : writer.objects.recommit(old.bytes, tree, parents, reword);
    newIds.set(old.id, id);
    ids.push(id);
  }
  return ids;
}
