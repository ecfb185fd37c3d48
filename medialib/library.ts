import { createHash } from "node:crypto";
import { posix } from "node:path";
import type { MediaEntry, MediaItem, Size } from "../runtime/contracts/media-index.ts";
import { tutorialTag } from "./tutorial-tag.ts";

export interface MediaFile {
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly sha256: string;
  readonly size?: Size;
  readonly credits: readonly { readonly text: string; readonly html: string }[];
}

/** What one tutorial gives to the library. */
export interface MediaSource {
  readonly title: string;
  readonly files: readonly MediaFile[];
  readonly groups: readonly { readonly name: string; readonly paths: readonly string[] }[];
}

interface Draft {
  readonly name: string;
  readonly tags: Set<string>;
  readonly files: MediaFile[];
}

/** Sounds have an index of their own, because existing readers expect images only. */
const INDEXES = { "sounds.json": /\.(wav|mp3|ogg|oga|opus|m4a|flac)$/i, "index.json": /\.(png|jpe?g)$/i };

const byCodePoint = (a: string, b: string): number => Buffer.compare(Buffer.from(a), Buffer.from(b));
const sha256 = (content: string | Uint8Array): string => createHash("sha256").update(content).digest("hex");

function draftsOf(sources: readonly MediaSource[], kind: RegExp): Draft[] {
  const groups: Draft[] = [];
  const singles = new Map<string, Draft>();
  for (const source of sources) {
    const tag = tutorialTag(source.title);
    const files = new Map(
      source.files.filter(({ path }) => kind.test(path)).map((file) => [file.path, file]),
    );
    for (const { name, paths } of source.groups) {
      const members = paths.flatMap((path) => files.get(path) ?? []);
      if (members.length > 0) groups.push({ name, tags: new Set([tag]), files: members });
    }
    for (const path of source.groups.flatMap(({ paths }) => paths)) files.delete(path);
    for (const file of files.values()) {
      const name = posix.basename(file.path);
      const draft = singles.get(file.sha256 + name) ?? { name, tags: new Set(), files: [file] };
      if (draft.files[0]?.credits.length === 0) draft.files[0] = file;
      draft.tags.add(tag);
      singles.set(file.sha256 + name, draft);
    }
  }
  return [...groups, ...singles.values()].sort((a, b) =>
    byCodePoint(a.name.toLowerCase(), b.name.toLowerCase()),
  );
}

/** An id comes from the entry's content, so that it stays the same as the library grows around it. */
function idOf({ name, files }: Draft, taken: Set<number>): number {
  let id = parseInt(sha256(name + files.map((file) => file.sha256).join()).slice(0, 7), 16);
  while (taken.has(id)) id++;
  taken.add(id);
  return id;
}

/** The library's files by name. The indexes come last, so that writing them in order never leaves one naming a missing file. */
export async function buildMediaLibrary(
  sources: readonly MediaSource[],
  makeThumbnail: (image: MediaFile) => Promise<Uint8Array | undefined>,
): Promise<Map<string, Uint8Array>> {
  const pictures = sources
    .flatMap(({ files }) => files)
    .filter(({ path }) => INDEXES["index.json"].test(path));
  const distinct = [...new Map(pictures.map((file) => [file.sha256, file])).values()];
  const thumbnails = new Map(
    await Promise.all(distinct.map(async (file) => [file.sha256, await makeThumbnail(file)] as const)),
  );
  const library = new Map<string, Uint8Array>();

  function itemOf({ path, bytes, sha256: hash, size, credits }: MediaFile): MediaItem {
    const relativeUrl = hash + posix.extname(path);
    const thumbnail = thumbnails.get(hash);
    const thumbnailUrl = thumbnail && `${sha256(thumbnail)}.webp`;
    library.set(relativeUrl, bytes);
    if (thumbnail && thumbnailUrl) library.set(thumbnailUrl, thumbnail);
    const credit = credits.map(({ text }) => text).join(" ") || undefined;
    const creditHtml = credits.map(({ html }) => html).join("\n") || undefined;
    return { name: posix.basename(path), relativeUrl, size, thumbnailUrl, credit, creditHtml };
  }

  const taken = new Set<number>();
  const indexes = Object.entries(INDEXES).map(([index, kind]) => {
    const entries = draftsOf(sources, kind).map((draft): MediaEntry => ({
      id: idOf(draft, taken),
      name: draft.name,
      tags: [...draft.tags].sort(byCodePoint),
      items: draft.files.map(itemOf),
    }));
    return [index, Buffer.from(JSON.stringify(entries))] as const;
  });
  return new Map([...library, ...indexes]);
}
