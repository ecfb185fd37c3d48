import type { Language } from "../../runtime/text/language.ts";
import type { Files } from "./site.ts";

export interface SearchRecord {
  /** Below the base. */
  readonly url: string;
  readonly content: string;
  readonly meta: { readonly title: string; readonly tutorial: string };
}

/** Pagefind also writes several interfaces of its own, which the site does not use. */
const UNUSED = /^pagefind-(.*ui|highlight)\b/;

function requireSuccess({ errors }: { errors: readonly string[] }): void {
  if (errors.length > 0) throw new Error(`Pagefind failed: ${errors.join("; ")}`);
}

/** Pagefind's index of these records, with the script that reads it. */
export async function searchFiles(records: readonly SearchRecord[], language: Language): Promise<Files> {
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
