import { existsSync, lstatSync, mkdirSync, readdirSync, renameSync, rmdirSync, rmSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fault } from "../common/diagnostic.ts";
import { pathInside, writeFiles } from "../output/write.ts";
import { OWN_FOLDER, readLedger, writeLedger, type Deployment } from "./ledger.ts";
import type { Site } from "./site-files.ts";

/** The full path of a file in the output folder. It is refused if a symbolic link would lead out of the folder. */
function placeOf(output: string, path: string): string {
  const place = pathInside(output, path);
  for (let folder = dirname(place); folder.length > output.length; folder = dirname(folder)) {
    if (lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink()) {
      const message = "this is a link to somewhere else, where Stepbook will not write";
      throw fault({ code: "output-link", file: folder, message, hint: "remove the link and build again" });
    }
  }
  return place;
}

function removeEmptyFolders(output: string, folder: string): void {
  if (folder.length <= output.length || !existsSync(folder) || readdirSync(folder).length > 0) return;
  rmdirSync(folder);
  removeEmptyFolders(output, dirname(folder));
}

/** The newest deployments, back to the `keep`th that was completed. */
function keptOf(deployments: readonly Deployment[], keep: number): Deployment[] {
  const last = deployments.filter(({ complete }) => complete)[keep - 1];
  return deployments.slice(0, last && deployments.indexOf(last) + 1);
}

/**
 * Puts a site into an output folder whose lock the caller holds. Everything is first written to a staging
 * folder. Each change is then one rename, in an order that leaves a working site after any of them.
 */
export async function publish(
  site: Site,
  identity: Pick<Deployment, "id" | "base" | "digest">,
  { outputDirectory, keep }: { readonly outputDirectory: string; readonly keep: number },
): Promise<void> {
  const output = resolve(outputDirectory);
  const staging = placeOf(output, `${OWN_FOLDER}/aside`);
  const clearStaging = (): void => rmSync(staging, { recursive: true, force: true, maxRetries: 3 });
  const isThere = (path: string): boolean => existsSync(placeOf(output, path));
  const before = readLedger(output);
  const folders = [...site.folders.keys()];
  const pages = [...site.pages.keys()];
  const newFolders = [...site.folders].filter(([folder]) => !isThere(folder));
  // A page that is new goes in before the pages that will link to it.
  const pathsToAdd = [
    ...newFolders.map(([folder]) => folder),
    ...pages.filter((page) => !isThere(page)),
    ...pages.filter(isThere),
  ];

  clearStaging();
  try {
    const rendered = new Map<string, Uint8Array>();
    for (const [page, render] of site.pages) rendered.set(page, await render());
    await writeFiles(staging, rendered);
    for (const [folder, files] of newFolders) {
      mkdirSync(pathInside(staging, folder), { recursive: true });
      await writeFiles(pathInside(staging, folder), await files());
    }
    for (const path of pathsToAdd) mkdirSync(dirname(placeOf(output, path)), { recursive: true });

    // The ledger lists the files before they are moved in, so that the next build can tidy up after this one if it is killed.
    const earlier = before.deployments.filter((other) => other.folders.join() !== folders.join());
    const listed = [...new Set([...pages, ...before.pages])];
    const current = { ...identity, folders, complete: true };
    const pending = { ...current, complete: false };
    await writeLedger(output, { deployments: [pending, ...before.deployments], pages: listed });
    for (const path of pathsToAdd) renameSync(pathInside(staging, path), pathInside(output, path));

    const deployments = keptOf([current, ...earlier], keep);
    const inUse = new Set([...pages, ...deployments.flatMap((deployment) => deployment.folders)]);
    const earlierPaths = [...listed, ...earlier.flatMap((deployment) => deployment.folders)];
    for (const [index, path] of earlierPaths.filter((path) => !inUse.has(path)).entries()) {
      // Move it away in one step: the next build would take a half-deleted folder for a whole one.
      if (isThere(path)) renameSync(placeOf(output, path), join(staging, String(index)));
      removeEmptyFolders(output, dirname(placeOf(output, path)));
    }
    await writeLedger(output, { deployments, pages });
  } finally {
    clearStaging();
  }
}
