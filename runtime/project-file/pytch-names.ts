// Pytch reads a file's type from its extension, in lower case only. It refuses a whole zip for one file of unknown
// type, and for one picture that the browser cannot draw.
import { imageSize } from "../media-formats/image-size.ts";
import type { ProgramFile } from "../contracts/engine-protocol.ts";
import { kindOf, splitName, type FileKind } from "./file-names.ts";

/** Types that Pytch and browsers know, besides those that a learner can upload here. */
const OTHER_IMAGES = /^\.(apng|avif|bmp|ico|jpe)$/;
const OTHER_SOUNDS = /^\.(aac|aif[cf]?|mp2|mpga|oga|opus|weba)$/;

/* eslint-disable no-control-regex */
const SIGNATURES: readonly (readonly [extension: string, start: RegExp])[] = [
  [".png", /^\x89PNG/],
  [".jpg", /^\xff\xd8\xff/],
  [".gif", /^GIF8[79]a/],
  [".webp", /^RIFF.{4}WEBP/s],
  [".bmp", /^BM.{4}\0{4}/s],
  [".avif", /^.{4}ftypavi[fs]/s],
  [".wav", /^RIFF.{4}WAVE/s],
  [".mp3", /^(ID3[\x02-\x04]|\xff[\xe2\xe3\xf2\xf3\xfa\xfb])/],
  [".ogg", /^OggS/],
  [".flac", /^fLaC/],
  [".m4a", /^.{4}ftyp(M4A|mp4|iso)/s],
  [".weba", /^\x1aE\xdf\xa3/],
  [".aiff", /^FORM.{4}AIF/s],
];
/* eslint-enable no-control-regex */

function extensionByContent(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  return SIGNATURES.find(([, signature]) => signature.test(start))?.[0];
}

/** What Pytch would take a file for, if its extension were in lower case. */
export function kindInPytch(name: string): FileKind {
  const extension = splitName(name)[1].toLowerCase();
  return OTHER_IMAGES.test(extension) ? "image" : OTHER_SOUNDS.test(extension) ? "sound" : kindOf(name);
}

/** Whether a file is named as a picture and is none. Formats that we cannot measure are assumed to be sound. */
export function isDamagedImage({ name, bytes }: ProgramFile): boolean {
  if (kindOf(name) !== "image" || imageSize(bytes)) return false;
  return !OTHER_IMAGES.test(extensionByContent(bytes) ?? "");
}

function extensionForPytch({ name, bytes }: ProgramFile): string | undefined {
  const [given, real] = [splitName(name)[1].toLowerCase(), extensionByContent(bytes)];
  if (kindInPytch(name) === "other") return real;
  if (kindOf(name) !== "image") return given;
  // A browser finds out the format of any picture but an SVG, for which it goes by the type that it is told.
  return !real ? ".svg" : given === ".svg" ? real : given;
}

/** The name under which Pytch can use a file, with the same stem. Nothing if it has no use for the file. */
export function nameForPytch(file: ProgramFile): string | undefined {
  const extension = isDamagedImage(file) ? undefined : extensionForPytch(file);
  return extension && splitName(file.name.normalize("NFC"))[0] + extension;
}
