import { existsSync, lstatSync, mkdirSync, readdirSync, renameSync, rmdirSync, rmSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fault } from "../common/diagnostic.ts";
import { pathInside, writeFiles } from "../output/write.ts";
import { OWN_FOLDER, readLedger, writeLedger, type Deployment } from "./ledger.ts";
import type { Site } from "./site.ts";

/** A path in the output folder that no symbolic link leads away from. */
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
 * Puts a site into an output folder whose lock the caller holds. All is written aside first; from then on
 * each change is one rename, in an order that leaves a working site after any of them.
 */
export async function publish(
  site: Site,
  identity: Pick<Deployment, "id" | "base" | "digest">,
  { outputDirectory, keep }: { readonly outputDirectory: string; readonly keep: number },
): Promise<void> {
  const output = resolve(outputDirectory);
  const aside = placeOf(output, `${OWN_FOLDER}/aside`);
  const clearAside = (): void => rmSync(aside, { recursive: true, force: true, maxRetries: 3 });
  const isThere = (path: string): boolean => existsSync(placeOf(output, path));
  const before = readLedger(output);
  const folders = [...site.folders.keys()];
  const pages = [...site.pages.keys()];
  const newFolders = [...site.folders].filter(([folder]) => !isThere(folder));
  // A page that is new goes in before the pages that will link to it.
  const arrivals = [
    ...newFolders.map(([folder]) => folder),
    ...pages.filter((page) => !isThere(page)),
    ...pages.filter(isThere),
  ];

  clearAside();
  try {
    const rendered = new Map<string, Uint8Array>();
    for (const [page, render] of site.pages) rendered.set(page, await render());
    await writeFiles(aside, rendered);
    for (const [folder, files] of newFolders) {
      mkdirSync(pathInside(aside, folder), { recursive: true });
      await writeFiles(pathInside(aside, folder), await files());
    }
    for (const path of arrivals) mkdirSync(dirname(placeOf(output, path)), { recursive: true });

    // Listed before they arrive, so that the next build can tidy up after this one if it is killed.
    const earlier = before.deployments.filter((other) => other.folders.join() !== folders.join());
    const listed = [...new Set([...pages, ...before.pages])];
    const current = { ...identity, folders, complete: true };
    const pending = { ...current, complete: false };
    await writeLedger(output, { deployments: [pending, ...before.deployments], pages: listed });
    for (const path of arrivals) renameSync(pathInside(aside, path), pathInside(output, path));

    const deployments = keptOf([current, ...earlier], keep);
    const inUse = new Set([...pages, ...deployments.flatMap((deployment) => deployment.folders)]);
    const departures = [...listed, ...earlier.flatMap((deployment) => deployment.folders)];
    for (const [index, path] of departures.filter((path) => !inUse.has(path)).entries()) {
      // A half-deleted folder would later pass for a whole one.
      if (isThere(path)) renameSync(placeOf(output, path), join(aside, String(index)));
      removeEmptyFolders(output, dirname(placeOf(output, path)));
    }
    await writeLedger(output, { deployments, pages });
  } finally {
    clearAside();
  }
}
