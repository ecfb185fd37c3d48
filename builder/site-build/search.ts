import { fault } from "../common/diagnostic.ts";
import type { Files } from "./site-files.ts";
import { messageOf } from "../common/faults.ts";

export interface SearchRecord {
  /** Below the base. */
  readonly url: string;
  readonly content: string;
  readonly meta: { readonly title: string; readonly tutorial: string };
}

/** Pagefind also writes several interfaces of its own, which the site does not use. */
const UNUSED = /^pagefind-(.*ui|highlight)\b/;

function requireSuccess({ errors }: { errors: readonly string[] }): void {
  if (errors.length > 0) throw new Error(errors.join("; "));
}

async function indexOf(records: readonly SearchRecord[], language: string): Promise<Files> {
  const pagefind = await import("pagefind");
  try {
    const { index, ...created } = await pagefind.createIndex({ forceLanguage: language });
    requireSuccess(created);
    if (!index) return new Map();
    for (const record of records) requireSuccess(await index.addCustomRecord({ ...record, language }));
    const { files, ...written } = await index.getFiles();
    requireSuccess(written);
    const used = files.filter(({ path }) => !UNUSED.test(path));
    return new Map(used.map(({ path, content }) => [path.replaceAll("\\", "/"), new Uint8Array(content)]));
  } finally {
    await pagefind.close();
  }
}

let latest: Promise<unknown> = Promise.resolve();

/** Pagefind's index of these records, with the script that reads it. */
export function searchFiles(records: readonly SearchRecord[], language: string): Promise<Files> {
  // There is one Pagefind process, which each build closes when it is done.
  const files = latest.then(() => indexOf(records, language));
  latest = files.catch(() => {});
  return files.catch((error: unknown) => {
    const message = `the search index could not be made: ${messageOf(error)}`;
    const hint = "Pagefind comes with Stepbook's optional dependencies; install again without omitting them";
    throw fault({ code: "no-search-index", message, hint });
  });
}
