import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { deflateSync } from "node:zlib";
import { objectId, type TreeEntry, type TreeFile } from "../objects.ts";

const FILE_MODE = "100644";
export const FOLDER_MODE = "40000";

type ObjectType = "blob" | "tree" | "commit";

/** A whole tree, by path with "/" between folders. */
export type Files = ReadonlyMap<string, TreeFile>;

/** Both are as in a commit's header: `Name <email> seconds zone`. */
export interface Signatures {
  readonly author: string;
  readonly committer: string;
}

export interface NewCommit extends Signatures {
  readonly tree: string;
  readonly parents: readonly string[];
  readonly message: string;
}

function linksOf(tree: string, parents: readonly string[]): string {
  return `tree ${tree}\n${parents.map((parent) => `parent ${parent}\n`).join("")}`;
}

/**
 * Adds loose objects to a repository. Nothing refers to them until a branch moves, so stopping half way does no
 * harm. Written here rather than by git, because a history is thousands of objects and git may be absent.
 */
export class ObjectWriter {
  constructor(
    private readonly folder: string,
    private readonly hash: "sha1" | "sha256",
  ) {}

  file(content: Uint8Array | string, mode: string = FILE_MODE): TreeFile {
    return { mode, id: this.write("blob", typeof content === "string" ? Buffer.from(content) : content) };
  }

  /** An entry may be a whole tree, with `FOLDER_MODE`. */
  tree(files: Files): string {
    const entries: TreeEntry[] = [];
    const folders = new Map<string, Map<string, TreeFile>>();
    for (const [path, file] of files) {
      const slash = path.indexOf("/");
      if (slash < 0) entries.push({ ...file, name: path });
      else {
        const name = path.slice(0, slash);
        folders.set(name, (folders.get(name) ?? new Map()).set(path.slice(slash + 1), file));
      }
    }
    for (const [name, inside] of folders) entries.push({ name, mode: FOLDER_MODE, id: this.tree(inside) });
    // Git orders by bytes, as if a folder's name ended in "/".
    const keyOf = ({ mode, name }: TreeEntry) => Buffer.from(mode === FOLDER_MODE ? `${name}/` : name);
    entries.sort((a, b) => Buffer.compare(keyOf(a), keyOf(b)));
    const parts = entries.flatMap(({ mode, name, id }) => [
      Buffer.from(`${mode} ${name}\0`),
      Buffer.from(id, "hex"),
    ]);
    return this.write("tree", Buffer.concat(parts));
  }

  commit({ tree, parents, author, committer, message }: NewCommit): string {
    const header = `${linksOf(tree, parents)}author ${author}\ncommitter ${committer}\n`;
    return this.write("commit", Buffer.from(`${header}\n${message}`));
  }

  /**
   * A commit like `original`, in which the people, dates and encoding are kept byte for byte. A signature would no
   * longer hold, so it is left out. `reword` is given the message's bytes as Latin-1, one character each.
   */
  recommit(
    original: Buffer,
    tree: string,
    parents: readonly string[],
    reword = (text: string) => text,
  ): string {
    const text = original.toString("latin1");
    const gap = text.includes("\n\n") ? text.indexOf("\n\n") : text.trimEnd().length;
    const stale = /^(tree|parent|gpgsig|gpgsig-sha256|mergetag) .*\n( .*\n)*/gm;
    const kept = `${text.slice(0, gap)}\n`.replace(stale, "");
    const header = linksOf(tree, parents) + kept;
    return this.write("commit", Buffer.from(`${header}\n${reword(text.slice(gap + 2))}`, "latin1"));
  }

  idOf(type: ObjectType, content: Uint8Array): string {
    return objectId(type, content, this.hash);
  }

  private write(type: ObjectType, content: Uint8Array): string {
    const id = this.idOf(type, content);
    const path = join(this.folder, id.slice(0, 2), id.slice(2));
    if (existsSync(path)) return id;
    mkdirSync(dirname(path), { recursive: true });
    // `git gc` clears away files of this name that a killed process left.
    const temporary = join(dirname(path), `tmp_obj_${randomUUID()}`);
    const object = Buffer.concat([Buffer.from(`${type} ${content.length}\0`), content]);
    writeFileSync(temporary, deflateSync(object, { level: 1 }));
    renameSync(temporary, path);
    return id;
  }
}
