import { existsSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import { decodeText } from "../../runtime/text/decode.ts";
import { LIMITS } from "../common/limits.ts";
import { RECIPES_BRANCH } from "../common/recipes-branch.ts";
import type { Config } from "../config/config.ts";
import { languageFilesIn } from "../config/languages.ts";
import { recipesConfigFolder } from "../config/load.ts";
import type { Repository } from "../git/repository.ts";

const textOf = (path: string): string => decodeText(readFileSync(path)).replaceAll("\r\n", "\n");

/** A warning for each language file in the working directory that is passed over for the config's own branch. */
export async function unreadWording(repository: Repository, { locales }: Config): Promise<Diagnostic[]> {
  const [{ workTree }, recipes] = [repository, await recipesConfigFolder(repository)];
  if (!workTree || !recipes) return [];
  const folder = locales ? relative(recipes, locales).replaceAll("\\", "/") : "locales";
  const isRead = (file: string): boolean =>
    existsSync(join(recipes, file)) && textOf(join(recipes, file)) === textOf(join(workTree, file));
  const setting = locales ? "" : `, add "locales": "${folder}" to the config`;
  return languageFilesIn(join(workTree, folder))
    .map((file) => `${folder}/${file}`)
    .filter((file) => !isRead(file))
    .slice(0, LIMITS.errors)
    .map((file) => ({
      severity: "warning",
      code: "unread-wording",
      file,
      message: `this file is not used: language files are read beside the config, which is on the branch ${RECIPES_BRANCH}`,
      hint: `run \`git switch ${RECIPES_BRANCH}\`${setting}, commit the file there, then \`git switch -\`; see docs/languages.md`,
    }));
}
