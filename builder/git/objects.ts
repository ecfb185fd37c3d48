import { createHash } from "node:crypto";
import { decodeText } from "../../runtime/text/decode.ts";
import { fault } from "../common/diagnostic.ts";
import { sizeAndLimit } from "../common/limits.ts";

export interface GitObject {
  readonly id: string;
  readonly type: string;
  readonly bytes: Buffer;
}

/** What the git program and the built-in reader each provide. */
export interface ObjectReader {
  readonly builtIn: boolean;
  /** The id of the commit that a revision names. */
  resolve(revision: string): Promise<string | undefined>;
  /** The full names of all branches, local and remote. */
  refs(): Promise<string[]>;
  /** Refuses an object of more than `limit` bytes, without reading it. */
  read(id: string, limit: number): Promise<GitObject | undefined>;
  /** Up to `count` commits along the first-parent line behind one, if the reader can fetch them in one go. */
  readAncestors?(id: string, count: number): Promise<GitObject[]>;
  close(): Promise<void>;
}

export interface Commit {
  readonly id: string;
  readonly tree: string;
  readonly parents: readonly string[];
  readonly message: string;
  /** The first line of the message. */
  readonly subject: string;
  /** The rest, trimmed. */
  readonly body: string;
  /** The whole object, as git stores it. */
  readonly bytes: Buffer;
}

export interface TreeFile {
  /** As git writes it: `100644`, `100755`, `120000` (a link), `160000` (a submodule) or `40000` (a folder). */
  readonly mode: string;
  readonly id: string;
}

export type TreeEntry = TreeFile & { readonly name: string };

export function tooLarge(size: number, limit: number): Error {
  return fault({
    code: "file-too-large",
    message: `the file is ${sizeAndLimit(size, limit)}`,
    hint: "make it smaller; sources of assets belong in asset-src/, which is never read",
  });
}

/** With `i18n.commitEncoding` set, git names the message's encoding in a header. */
function messageIn(bytes: Buffer, headers: string): string {
  const encoding = /\nencoding (.+)/.exec(headers)?.[1];
  try {
    const decoder = encoding === undefined ? undefined : new TextDecoder(encoding);
    return decodeText(
      decoder && decoder.encoding !== "windows-1252" ? Buffer.from(decoder.decode(bytes)) : bytes,
    );
  } catch {
    return decodeText(bytes);
  }
}

export function parseCommit(id: string, bytes: Buffer): Commit {
  const gap = bytes.indexOf("\n\n");
  // Each line of a signature starts with a space, so none can pass for a header or for the gap.
  const headers = bytes.toString("latin1", 0, gap < 0 ? undefined : gap);
  const message = gap < 0 ? "" : messageIn(bytes.subarray(gap + 2), headers).trim();
  const [subject = ""] = message.split("\n", 1);
  return {
    id,
    tree: /^tree (\w+)/.exec(headers)?.[1] ?? "",
    parents: headers.match(/(?<=\nparent )\w+/g) ?? [],
    message,
    subject,
    body: message.slice(subject.length).trim(),
    bytes,
  };
}

export function parseTree(id: string, bytes: Buffer): TreeEntry[] {
  const idBytes = id.length / 2;
  const entries: TreeEntry[] = [];
  for (let at = 0; at < bytes.length;) {
    const space = bytes.indexOf(0x20, at);
    const end = bytes.indexOf(0, space);
    if (space < 0 || end < 0) break;
    entries.push({
      mode: bytes.toString("latin1", at, space).replace(/^0+/, ""),
      name: bytes.toString("utf8", space + 1, end),
      id: bytes.toString("hex", end + 1, end + 1 + idBytes),
    });
    at = end + 1 + idBytes;
  }
  return entries;
}

/** Who wrote a commit and when. Step commands, amends and rebases all keep this. */
export function authorLineOf({ bytes }: Commit): string {
  return /^author (.*)$/m.exec(bytes.toString("latin1"))?.[1] ?? "";
}

/** When a commit was made, in milliseconds since 1970. */
export function timeOf({ bytes }: Commit): number {
  return Number(/^committer .* (\d+) [+-]\d+$/m.exec(bytes.toString("latin1"))?.[1] ?? 0) * 1000;
}

export function isSigned({ bytes }: Commit): boolean {
  return bytes.includes("\ngpgsig");
}

export function objectId(type: string, content: Uint8Array, hash: string = "sha1"): string {
  return createHash(hash).update(`${type} ${content.length}\0`).update(content).digest("hex");
}
