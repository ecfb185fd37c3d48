import { chmodSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, dirname, resolve } from "node:path";
import type { Location } from "./locate.ts";
import { tryGit } from "./program.ts";

export interface Hook {
  readonly path: string;
  /** Undefined if there is no such file. */
  readonly script: string | undefined;
  /** False where `core.hooksPath` names another folder, which other repositories may share. */
  readonly isLocal: boolean;
}

/** The hook of this name that git would run. */
export async function activeHook({ commonDir, gitDir, workTree }: Location, name: string): Promise<Hook> {
  const [folder, local] = [workTree ?? gitDir, join(commonDir, "hooks", name)];
  const setting = (await tryGit(folder, ["config", "--path", "core.hooksPath"]))?.stdout.trim();
  const path = setting ? resolve(folder, setting, name) : local;
  return { path, script: existsSync(path) ? readFileSync(path, "utf8") : undefined, isLocal: path === local };
}

/** Writes an executable script into the repository's own hooks folder. */
export function writeHook({ commonDir }: Location, name: string, script: string): void {
  const path = join(commonDir, "hooks", name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, script);
  chmodSync(path, 0o755);
}
