import { PROJECT_LIMITS } from "./limits.ts";

const MEDIA_TYPES = new Map([
  ["png", "image/png"],
  ["jpg", "image/jpeg"],
  ["jpeg", "image/jpeg"],
  ["gif", "image/gif"],
  ["webp", "image/webp"],
  ["svg", "image/svg+xml"],
  ["mp3", "audio/mpeg"],
  ["wav", "audio/wav"],
  ["ogg", "audio/ogg"],
  ["m4a", "audio/mp4"],
  ["flac", "audio/flac"],
]);

/** What macOS and Windows add to a folder that is unzipped and zipped again. */
export const SYSTEM_FILES = /(^|\/)(__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$|desktop\.ini$)/;

export type FileKind = "image" | "sound" | "other";

/** The extension keeps its dot, and is empty if there is none. */
export function splitName(name: string): [stem: string, extension: string] {
  const dot = name.lastIndexOf(".");
  return dot > 0 ? [name.slice(0, dot), name.slice(dot)] : [name, ""];
}

export function mediaTypeOf(name: string): string | undefined {
  return MEDIA_TYPES.get(splitName(name)[1].slice(1).toLowerCase());
}

export function kindOf(name: string): FileKind {
  const type = mediaTypeOf(name);
  return !type ? "other" : type.startsWith("image") ? "image" : "sound";
}

/** Whether a name can be one file's, in a zip and in an engine's file system. */
export function isFileName(name: string): boolean {
  return (
    name.length <= PROJECT_LIMITS.nameCharacters &&
    !/^[\s.]*$|[/\\\p{Cc}\p{Cs}]/u.test(name) &&
    !SYSTEM_FILES.test(name) &&
    name !== "__proto__"
  );
}

/** The first of `name`, `name-2` and so on that is not taken. */
export function numberedName(name: string, isTaken: (candidate: string) => boolean): string {
  const [stem, extension] = splitName(name);
  let candidate = name;
  for (let number = 2; isTaken(candidate); number++) candidate = `${stem}-${number}${extension}`;
  return candidate;
}

/** A name for a new file. Letter case does not count, since a zip may be unpacked on Windows. */
export function unusedName(name: string, taken: readonly string[]): string {
  const used = new Set(taken.map((other) => other.toLowerCase()));
  return numberedName(name, (candidate) => used.has(candidate.toLowerCase()));
}

/**
 * A name that a learner can type between quotes. A Mac's screenshots have a narrow space before "PM", and
 * Chrome on Windows saves JPEGs as `.jfif`.
 */
export function typeableName(name: string): string {
  return name
    .normalize("NFC")
    .replace(/\p{Zs}/gu, " ")
    .replace(/[\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069"'‘’‚“”„]/g, "")
    .replace(/[–—]/g, "-")
    .replace(/\.jfif$/i, ".jpg");
}
