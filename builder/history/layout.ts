import { lstatSync } from "node:fs";
import { join } from "node:path";
import { BUILT_IN_ENGINES, DEFAULT_ENGINE, type EngineInfo } from "../../runtime/contracts/engines.ts";
import { nearest } from "../../runtime/text/nearest.ts";
import { fault, InputError } from "../common/diagnostic.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import type { Repository, TreeEntry } from "../git/repository.ts";
import { isFolder } from "../git/trees.ts";
import { nameProblem } from "../common/file-names.ts";
import { rethrowAt } from "../common/faults.ts";
import { folderInTree, folderOnDisk, pathIn, readText, type Folder } from "./folder.ts";
import { lineOfString, parseMetadata } from "./metadata.ts";
import type { Metadata } from "./tutorial.ts";

/** Where things are in a tutorial's tree. */
export interface Layout {
  /** The name of its folder. */
  readonly name: string;
  readonly folder: Folder;
  readonly metadata: Metadata;
  readonly metadataText: string;
  readonly engine: EngineInfo;
  /** Within the folder: the engine's code file, which older tutorials keep in `code/`. */
  readonly codePath: string;
  readonly diagnostics: readonly Diagnostic[];
}

/** The top-level folders of a tree that could be the tutorial's. */
export async function candidateFolders(repository: Repository, tree: string): Promise<TreeEntry[]> {
  const folders = (await repository.readTree(tree)).filter(
    (entry) => isFolder(entry) && !/^\.[^.]/.test(entry.name),
  );
  if (folders.length < 2) return folders;
  const contents = await Promise.all(folders.map(({ id }) => repository.readTree(id)));
  const withText = folders.filter((_, index) =>
    contents[index]?.some(({ name }) => /^tutorial\.md$/i.test(name)),
  );
  return withText.length > 0 ? withText : folders;
}

async function tutorialFolder(repository: Repository, tip: string): Promise<TreeEntry> {
  const [folder, ...others] = await candidateFolders(repository, (await repository.readCommit(tip)).tree);
  if (!folder || others.length > 0) {
    const found = folder ? [folder, ...others].map(({ name }) => name).join(", ") : "none";
    throw fault({
      code: "not-a-tutorial",
      commit: tip,
      message: `a tutorial's branch has one top-level folder, but this commit has ${found}`,
      hint: "name a tutorial's branch with -b, or start one with `stepbook new`",
    });
  }
  const problem = nameProblem(folder.name);
  if (!problem) return folder;
  const message = `the name of the tutorial's folder ${problem}`;
  throw fault({ code: "unsafe-name", file: folder.name, commit: tip, message, hint: "rename the folder" });
}

/** The tutorial's folder as it now is on disk. */
export function workingFolder({ workTree }: Repository, name: string): Folder {
  const path = workTree && join(workTree, name);
  if (path && lstatSync(path, { throwIfNoEntry: false })?.isDirectory()) return folderOnDisk(path);
  throw fault({
    code: "not-checked-out",
    file: name,
    message: path
      ? "this folder is not in the working directory"
      : "a bare repository has no working directory",
    hint: "check out the tutorial's branch with `git switch`",
  });
}

/** The layout at the commit `tip` or, with `onDisk`, of the same tutorial in the working directory. */
export async function readLayout(
  repository: Repository,
  tip: string,
  engines: readonly EngineInfo[] = BUILT_IN_ENGINES,
  onDisk = false,
): Promise<Layout> {
  const { name, id } = await tutorialFolder(repository, tip);
  const folder = onDisk
    ? workingFolder(repository, name)
    : await folderInTree(repository, id).catch(rethrowAt({ file: name }));
  const file = `${name}/metadata.json`;
  const diagnostics: Diagnostic[] = [];
  const metadataText = (await readText({ name, folder }, "metadata.json", diagnostics)) ?? "";
  const { metadata, diagnostics: mistakes } = parseMetadata(metadataText, file);
  diagnostics.push(...mistakes);

  const wanted = metadata.engine ?? DEFAULT_ENGINE;
  const engine = engines.find((candidate) => [wanted, wanted.toLowerCase()].includes(candidate.name));
  if (!engine) {
    const names = engines.map((candidate) => candidate.name);
    const meant = nearest(wanted, names);
    const hint = meant
      ? `did you mean "${meant}"?`
      : `choose from ${names.join(", ")}, or add it in stepbook.config`;
    const [line, message] = [lineOfString(metadataText, "engine"), `there is no engine "${wanted}"`];
    throw new InputError([
      ...diagnostics,
      { severity: "error", code: "unknown-engine", file, line, message, hint },
    ]);
  }
  const codePath =
    pathIn(folder, engine.codeFile) ?? pathIn(folder, `code/${engine.codeFile}`) ?? engine.codeFile;
  return { name, folder, metadata, metadataText, engine, codePath, diagnostics };
}
