import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { stringify } from "yaml";
import { decodeText } from "../../../runtime/text/decode.ts";
import { fault } from "../../common/diagnostic.ts";
import type { Diagnostic } from "../../../runtime/contracts/diagnostic.ts";
import { withRepository } from "../../git/open.ts";
import type { Repository } from "../../git/repository.ts";
import { noting } from "../../common/faults.ts";
import { pathInside, writeFileAtomically } from "../../output/write.ts";
import { destinationAt, isEmptyFolder } from "../../git/write/destination.ts";
import { readHistory } from "../../history/snapshots.ts";
import { branchNamedBy } from "../../git/revisions.ts";
import { readContents } from "./contents.ts";
import { describeHistory } from "./describe.ts";
import { FORMAT_VERSION, MANIFEST, parseManifest, STEPS_FOLDER } from "./manifest.ts";

export interface ExportOptions {
  readonly repository?: string;
  /** Defaults to what is checked out. */
  readonly revision?: string;
  /** Overwrite changes that were made in the folder and never imported. */
  readonly force?: boolean;
}

/** The first line, by which a later export can tell whether the rest has been edited. */
function checksumLine(yaml: string): string {
  return `# Written by stepbook export (${createHash("sha256").update(yaml).digest("hex").slice(0, 8)})\n`;
}

function isUnedited(bytes: Uint8Array): boolean {
  const text = decodeText(bytes);
  return text.startsWith(checksumLine(text.slice(text.indexOf("\n") + 1)));
}

/** Whether git has this content, in which case the file is safe to overwrite. */
async function isInGit(repository: Repository, bytes: Uint8Array): Promise<boolean> {
  const id = destinationAt(repository).objects.idOf("blob", bytes);
  return bytes.length === 0 || (await repository.readBlob(id).catch(() => undefined)) !== undefined;
}

/** The files of an earlier export that the new one lacks. Throws if exporting would overwrite edits in `folder`. */
async function leftOverIn(
  repository: Repository,
  folder: string,
  paths: ReadonlySet<string>,
  force: boolean,
): Promise<string[]> {
  if (isEmptyFolder(folder)) return [];
  if (!existsSync(join(folder, MANIFEST))) {
    const message = `${folder} holds other files, and is not a step folder`;
    throw fault({ code: "output-not-ours", message, hint: "name a new or empty folder" });
  }
  const contents = readContents(folder);
  const old = await noting([], {}, async () =>
    parseManifest(contents.get(MANIFEST) ?? new Uint8Array(), MANIFEST),
  );
  const listed = new Set(old?.manifest.steps.flatMap(({ assets }) => assets ?? []));
  const leftOver: string[] = [];
  for (const [path, bytes] of contents) {
    if (path !== MANIFEST && !paths.has(path)) {
      if ((path.startsWith(STEPS_FOLDER) || listed.has(path)) && (await isInGit(repository, bytes)))
        leftOver.push(path);
    } else if (!force && !(path === MANIFEST ? isUnedited(bytes) : await isInGit(repository, bytes))) {
      const message = "this has been edited here, and the export would overwrite it; nothing was written";
      const hint = "name another folder, or add --force if the branch already has those edits";
      throw fault({ code: "uncommitted-work", file: join(folder, path), message, hint });
    }
  }
  return leftOver;
}

async function branchNamed(repository: Repository, revision: string): Promise<string | undefined> {
  const name = branchNamedBy(repository, revision);
  const branches = await repository.branches();
  return [name, name?.replace(/^origin\//, "")].find((each) => each && branches.includes(each));
}

/** Writes a tutorial's history as a step folder, which `importFolder` turns back into a branch. */
export function exportFolder(
  folder: string,
  options: ExportOptions = {},
): Promise<{ steps: number; diagnostics: readonly Diagnostic[] }> {
  const { revision = "HEAD", force = false } = options;
  return withRepository(options.repository, async (repository) => {
    const history = await readHistory(repository, revision);
    const branch = await branchNamed(repository, revision);
    const { manifest, files, warnings } = await describeHistory(repository, history, branch);
    const leftOver = await leftOverIn(repository, folder, new Set(files.keys()), force);
    const yaml = stringify(
      { version: FORMAT_VERSION, ...manifest },
      { lineWidth: 0, aliasDuplicateObjects: false },
    );
    // The manifest goes first, so that an export that was cut short is known as ours and can be run again.
    await writeFileAtomically(join(folder, MANIFEST), checksumLine(yaml) + yaml);
    for (const path of leftOver) await rm(pathInside(folder, path));
    for (const [path, id] of files) {
      await writeFileAtomically(pathInside(folder, path), id ? await repository.readBlob(id) : "");
    }
    return { steps: history.line.filter(({ slug }) => slug).length, diagnostics: warnings };
  });
}
