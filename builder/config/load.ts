import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fault } from "../common/diagnostic.ts";
import { RECIPES_BRANCH } from "../common/recipes-branch.ts";
import { openRepository } from "../git/open.ts";
import type { Repository } from "../git/repository.ts";
import { filesIn, isRegularFile } from "../git/trees.ts";
import { writeFiles } from "../output/write.ts";
import { DEFAULT_CONFIG, type Config } from "./config.ts";

const FILE_NAMES = ["json", "js", "mjs", "ts"].map((extension) => `stepbook.config.${extension}`);

async function configIn(folder: string | undefined): Promise<Config | undefined> {
  if (folder === undefined) return undefined;
  const [file, other] = FILE_NAMES.filter((name) => existsSync(join(folder, name)));
  if (other) {
    const hint = "keep one of them";
    throw fault({ code: "two-configs", file: other, message: `there is also a ${file}`, hint });
  }
  return file ? (await import("./read.ts")).readConfig(resolve(folder, file)) : undefined;
}

const copies = new Map<string, string>();

/** A config names files by path, so the branch that holds one is copied to disk until the process ends. */
async function recipesFolder(repository: Repository): Promise<string | undefined> {
  const tip = await repository.resolve(RECIPES_BRANCH);
  if (!tip || copies.has(tip)) return tip && copies.get(tip);
  const { tree } = await repository.readCommit(tip);
  if (!(await repository.readTree(tree)).some(({ name }) => FILE_NAMES.includes(name))) return undefined;
  const folder = mkdtempSync(join(tmpdir(), "stepbook-config-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  const files = new Map<string, Uint8Array>();
  for (const file of await filesIn(repository, tree)) {
    if (isRegularFile(file)) files.set(file.path, await repository.readBlob(file.id));
  }
  await writeFiles(folder, files);
  copies.set(tip, folder);
  return folder;
}

/** The copy of `release-recipes`, if that is where `loadConfigFor` finds the config. */
export async function recipesConfigFolder(repository: Repository): Promise<string | undefined> {
  const { workTree } = repository;
  const isInWorkTree = workTree && FILE_NAMES.some((name) => existsSync(join(workTree, name)));
  return isInWorkTree ? undefined : recipesFolder(repository);
}

/** The config in a folder, or the defaults. Its faults are thrown as an `InputError`. */
export async function loadConfig(folder: string): Promise<Config> {
  return (await configIn(folder)) ?? DEFAULT_CONFIG;
}

/** The config in the working directory, else at the tip of `release-recipes`, else in the current folder. */
export async function loadConfigFor(repository: Repository): Promise<Config> {
  return (
    (await configIn(repository.workTree)) ??
    (await configIn(await recipesFolder(repository))) ??
    loadConfig(process.cwd())
  );
}

/** For a command that needs no repository: as `loadConfigFor` if the current folder is in one. */
export async function loadConfigHere(): Promise<Config> {
  const repository = await openRepository().catch(() => undefined);
  if (!repository) return loadConfig(process.cwd());
  return loadConfigFor(repository).finally(() => repository.close());
}
