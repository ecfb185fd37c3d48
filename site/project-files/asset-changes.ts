import { isFileName, typeableName, unusedName } from "../../runtime/project-file/file-names.ts";
import { PROJECT_LIMITS } from "../../runtime/project-file/limits.ts";
import type { OpenProject } from "../storage/open-project.ts";
import type { Asset } from "../storage/records.ts";
import { withRenamedFile } from "./renamed-file.ts";
import { t } from "../../locales/translate.ts";

/** Adds files without replacing any, and gives the names that they have in the project. */
export function addAssets(project: OpenProject, additions: readonly Asset[]): string[] {
  const assets = [...project.current.peek().assets];
  const names = additions.flatMap((addition) => {
    if (assets.some(({ name, key }) => name === addition.name && key === addition.key)) return addition.name;
    if (assets.length >= PROJECT_LIMITS.files) return [];
    const taken = assets.map((asset) => asset.name);
    const name = unusedName(addition.name, taken);
    assets.push({ ...addition, name });
    return name;
  });
  project.change({ assets });
  return names;
}

export function deleteAsset(project: OpenProject, name: string): void {
  const assets = project.current.peek().assets.filter((asset) => asset.name !== name);
  project.change({ assets }, { cause: "replaced", reason: t("files.beforeDelete", { name }) });
}

/** Renames a file, in the code's strings too. Gives the reason if the name is refused. */
export function renameAsset(project: OpenProject, from: string, typed: string): string | undefined {
  const { assets, code } = project.current.peek();
  const to = typeableName(typed);
  if (!isFileName(to) || /["']/.test(typed)) return t("files.badName");
  if (assets.some(({ name }) => name !== from && name.toLowerCase() === to.toLowerCase())) {
    return t("files.nameTaken", { name: to });
  }
  const renamed = assets.map((asset) => (asset.name === from ? { ...asset, name: to } : asset));
  const reason = t("files.beforeRename", { name: from });
  project.change({ assets: renamed, code: withRenamedFile(code, from, to) }, { cause: "replaced", reason });
}
