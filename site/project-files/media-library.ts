import type { MediaEntry } from "../../runtime/contracts/media-index.ts";
import { splitName } from "../../runtime/project-file/file-names.ts";
import type { PageData } from "../../runtime/contracts/page-data.ts";
import type { Asset } from "../storage/records.ts";
import { siteJson } from "../storage/site-files.ts";

export type MediaItem = MediaEntry["items"][number];

export function fetchLibrary(page: PageData, kind: "image" | "sound"): Promise<readonly MediaEntry[]> {
  return siteJson(page.medialibUrl, kind === "image" ? "index.json" : "sounds.json");
}

export function assetOf({ name, relativeUrl }: MediaItem): Asset {
  return { name, key: splitName(relativeUrl)[0], source: { library: relativeUrl } };
}

/** Every tag, with the given one first. */
export function tagsOf(entries: readonly MediaEntry[], first: string | undefined): string[] {
  const tags = [...new Set(entries.flatMap((entry) => entry.tags))];
  return tags.sort((a, b) => Number(b === first) - Number(a === first) || a.localeCompare(b));
}

const searchable = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** The entries that have the tag, if one is chosen, and every word of the search. Those tagged `first` come first. */
export function matching(
  entries: readonly MediaEntry[],
  { search, tag, first }: { search: string; tag?: string; first?: string },
): MediaEntry[] {
  const words = searchable(search)
    .split(/\s+/)
    // "frogs" finds frog.png.
    .map((word) => word.replace(/(...)s$/, "$1"));
  const leads = ({ tags }: MediaEntry): number => Number(tags.some((other) => other === first));
  return entries
    .filter(({ name, tags, items }) => {
      const text = searchable([name, ...tags.map(tagLabel), ...items.map((item) => item.name)].join(" "));
      return (!tag || tags.includes(tag)) && words.every((word) => text.includes(word));
    })
    .sort((a, b) => leads(b) - leads(a));
}

export function tagLabel(tag: string): string {
  return /^Tutorial "(.*)"$/s.exec(tag)?.[1] ?? tag;
}
