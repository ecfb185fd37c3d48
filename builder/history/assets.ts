import { posix } from "node:path";
import { nearest } from "../../runtime/text/nearest.ts";
import { fault } from "../common/diagnostic.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import { LIMITS, megabytes } from "../common/limits.ts";
import { nameProblem } from "../common/file-names.ts";
import { faultsOf } from "../common/faults.ts";
import type { Layout } from "./layout.ts";
import { lineOfString } from "./metadata.ts";
import type { Asset } from "./tutorial.ts";
import { batchesOf } from "../common/collections.ts";

const LFS_POINTER = Buffer.from("version https://git-lfs.github.com/spec/");
const AT_ONCE = 4;

/** Whether a path within the tutorial's folder is that of an asset. */
export const isAssetPath = (path: string): boolean => /^(project|tutorial)-assets\//.test(path);

async function readAsset({ folder }: Layout, path: string): Promise<Asset> {
  const problem = path.split("/").map(nameProblem).find(Boolean);
  if (problem) throw fault({ code: "unsafe-name", message: `this name ${problem}`, hint: "rename it" });
  const bytes =
    (await folder.get(path)?.(/\.svg$/i.test(path) ? LIMITS.svgBytes : LIMITS.fileBytes)) ?? new Uint8Array();
  if (!LFS_POINTER.equals(bytes.subarray(0, LFS_POINTER.length))) return { path, bytes };
  throw fault({
    code: "lfs-pointer",
    message: "this is a Git LFS pointer, not the file itself",
    hint: `keep assets in git itself: run \`git lfs migrate export --include="*${posix.extname(path)}"\``,
  });
}

function clashes(name: string, paths: readonly string[]): Diagnostic[] {
  const taken = new Map<string, string>();
  return paths.flatMap((path): Diagnostic[] => {
    const base = posix.basename(path);
    const keys = path.startsWith("project-assets/") ? [base, path.toLowerCase()] : [path.toLowerCase()];
    const key = keys.find((candidate) => taken.has(candidate));
    if (key === undefined) {
      keys.forEach((candidate) => taken.set(candidate, path));
      return [];
    }
    const why =
      key === base ? "a program names an asset by its base name" : "Windows and macOS ignore letter case";
    const [message, hint] = [`this has the same name as ${taken.get(key)}`, `rename one of them: ${why}`];
    return [{ severity: "error", code: "repeated-asset-name", file: `${name}/${path}`, message, hint }];
  });
}

/** The full path of a file that `metadata.json` lists within a folder. */
export function listedPath(folder: "project-assets" | "wheels", listed: string): string {
  const path = posix.normalize(listed.normalize("NFC").replaceAll("\\", "/"));
  return path.startsWith(`${folder}/`) ? path : `${folder}/${path}`;
}

function listingFaults({ name, folder, metadata, metadataText }: Layout): Diagnostic[] {
  const grouped = metadata.groupedProjectAssets?.flatMap(({ assets }) => assets) ?? [];
  const lists = [
    ["project-assets", [...(metadata.orderedProjectAssets ?? []), ...grouped]],
    ["wheels", metadata.wheels ?? []],
  ] as const;
  const place = { severity: "error", file: `${name}/metadata.json` } as const;
  const isPure = (wheel: string): boolean => /-none-any\.whl$/i.test(wheel);
  return lists.flatMap(([within, list]) =>
    [...new Set(list)]
      .filter((listed) => !folder.has(listedPath(within, listed)) || (within === "wheels" && !isPure(listed)))
      .slice(0, LIMITS.errors)
      .map((listed): Diagnostic => {
        const line = lineOfString(metadataText, listed);
        if (folder.has(listedPath(within, listed))) {
          const message = `"${listed}" is not a pure-Python wheel`;
          const hint = "only wheels whose names end in -none-any.whl run in the browser";
          return { ...place, line, code: "wheel-not-pure", message, hint };
        }
        const present = [...folder.keys()]
          .filter((path) => path.startsWith(`${within}/`))
          .map((path) => path.slice(within.length + 1));
        const meant = present.find((path) => posix.basename(path) === listed) ?? nearest(listed, present);
        const message = `there is no "${listed}" in ${within}/`;
        const hint = meant ? `did you mean "${meant}"?` : "commit the file, or take it off this list";
        return { ...place, line, code: "missing-listed-file", message, hint };
      }),
  );
}

/** Windows and macOS show no difference between `Project-Assets` and the name that is read. */
function misnamedFolders({ name, folder }: Layout): Diagnostic[] {
  const folders = new Set([...folder.keys()].flatMap((path) => /^[^/]+(?=\/)/.exec(path) ?? []));
  return [...folders].flatMap((found): Diagnostic[] => {
    const meant = nearest(found, ["project-assets", "tutorial-assets"], 1);
    if (meant === undefined || meant === found) return [];
    const message = "the files in this folder are left out";
    const hint = `rename it to ${meant} with \`git mv\``;
    return [{ severity: "warning", code: "misnamed-folder", file: `${name}/${found}`, message, hint }];
  });
}

/** The assets, and the wheels that the metadata lists. */
export async function readAssets(
  layout: Layout,
): Promise<{ assets: Asset[]; wheels: Asset[]; diagnostics: Diagnostic[] }> {
  const { name, folder, metadata } = layout;
  const paths = [...folder.keys()].filter(isAssetPath);
  const wheelPaths = new Set(metadata.wheels?.map((listed) => listedPath("wheels", listed)));
  const diagnostics = [...clashes(name, paths), ...listingFaults(layout), ...misnamedFolders(layout)];
  const [assets, wheels]: [Asset[], Asset[]] = [[], []];
  let total = 0;
  // Reading a few at a time lets a tutorial past the limit be refused before it fills the memory.
  for (const batch of batchesOf([...paths, ...[...wheelPaths].filter((path) => folder.has(path))], AT_ONCE)) {
    (await Promise.allSettled(batch.map((path) => readAsset(layout, path)))).forEach((result, index) => {
      if (result.status === "rejected") {
        diagnostics.push(...faultsOf(result.reason, { file: `${name}/${batch[index]}` }));
      } else {
        (wheelPaths.has(result.value.path) ? wheels : assets).push(result.value);
        total += result.value.bytes.length;
      }
    });
    if (total > LIMITS.assetBytes) {
      const message = `the assets come to more than ${megabytes(LIMITS.assetBytes)}`;
      throw fault({ code: "assets-too-large", file: name, message, hint: "make them smaller or fewer" });
    }
  }
  return { assets, wheels, diagnostics };
}
