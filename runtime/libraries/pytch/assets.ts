import { findFile } from "../../media-formats/find-file.ts";
import { croppedSize, imageSize } from "../../media-formats/image-size.ts";
import { isSound } from "../../media-formats/sound-format.ts";
import type { Program, ProgramFile } from "../../contracts/engine-protocol.ts";
import {
  attribute,
  defineException,
  exception,
  isNumber,
  isSequence,
  isStr,
  nameOf,
  reprOf,
  type PyObject,
  type PyType,
} from "../../skulpt/adapter.ts";
import { withErrorContext } from "../../skulpt/compiler/errors.ts";
import { didYouMean } from "../common/python-error.ts";
import { nearest } from "../../text/nearest.ts";
import type { Appearance } from "../../contracts/stage-messages.ts";

defineException("PytchAssetLoadError", "Exception");

/** A sound, a costume or a backdrop. */
export type Asset = Pick<Appearance, "label" | "file">;

/** What a class lists in `Costumes` or `Backdrops`, and in `Sounds`. */
export interface ActorAssets {
  readonly noun: "costume" | "backdrop";
  readonly appearances: readonly Appearance[];
  readonly sounds: readonly Asset[];
}

type Noun = ActorAssets["noun"] | "sound";

interface Entry {
  readonly label: string;
  readonly name: string;
  readonly origin: readonly number[];
}

const LIST_NAMES = { costume: "Costumes", backdrop: "Backdrops", sound: "Sounds" };

function entryOf(item: PyObject, noun: Noun, owner: string): Entry {
  const parts = isSequence(item) ? item.v : [item];
  const hasOrigin = noun === "costume" && parts.length > 2;
  const [names, origin] = hasOrigin ? [parts.slice(0, -2), parts.slice(-2)] : [parts, []];
  if (names.length < 1 || names.length > 2 || !names.every(isStr) || !origin.every(isNumber)) {
    const forms = noun === "costume" ? ", (file, x, y) or (label, file, x, y)" : "";
    const wanted = `a file's name${forms ? "," : " or"} (label, file)${forms}`;
    throw exception("ValueError", `${reprOf(item)} in the ${LIST_NAMES[noun]} of ${owner} must be ${wanted}`);
  }
  const name = names.at(-1)!.v;
  const label = names.length === 2 ? names[0]!.v : name.replace(/^.*\//, "").replace(/(?<!^)\.[^.]*$/, "");
  return { label, name, origin: origin.map(({ v }) => Number(v)) };
}

/** Reads the lists of a `Sprite` or `Stage` class, and finds their files. */
export function readAssets(type: PyType, noun: ActorAssets["noun"], program: Program): ActorAssets {
  const owner = nameOf(type);

  function entriesOf(noun: Noun): Entry[] {
    const listed = attribute(type, LIST_NAMES[noun]);
    if (!isSequence(listed))
      throw exception("ValueError", `the ${LIST_NAMES[noun]} of ${owner} must be a list`);
    return listed.v.map((item) => entryOf(item, noun, owner));
  }

  function refuse(noun: Noun, name: string, reason: string): never {
    const message = `could not load the ${noun} "${name}" of ${owner}: ${reason}`;
    const lines = program.code.split("\n");
    const line = lines.findIndex((text) => text.includes(`"${name}"`) || text.includes(`'${name}'`)) + 1;
    throw withErrorContext(exception("PytchAssetLoadError", message), {
      actor: owner,
      ...(line > 0 && { line }),
    });
  }

  function fileOf(noun: Noun, name: string): ProgramFile {
    const file = findFile(program.files, name);
    if (file) return file;
    const alike = program.files.filter(({ bytes }) => (noun === "sound" ? isSound(bytes) : imageSize(bytes)));
    const candidates = alike.map((other) => other.name);
    const near = nearest(name, candidates, Infinity);
    return refuse(noun, name, `the project has no such file${didYouMean(near)}`);
  }

  const appearances = entriesOf(noun).map(({ label, name, origin }): Appearance => {
    const file = fileOf(noun, name);
    const size = imageSize(file.bytes) ?? refuse(noun, name, "the file is damaged, or is not a picture");
    const { width, height } = croppedSize(size, file.crop);
    const [originX = width / 2, originY = height / 2] = origin;
    return { file: file.name, label, width, height, originX, originY };
  });
  const sounds = entriesOf("sound").map(({ label, name }): Asset => {
    const file = fileOf("sound", name);
    if (!isSound(file.bytes)) refuse("sound", name, "the file is damaged, or is not a sound");
    return { label, file: file.name };
  });
  return { noun, appearances, sounds };
}

/** Where `label` is among an actor's costumes or sounds. */
export function indexOfLabel(items: readonly Asset[], label: string, noun: Noun, owner: string): number {
  let index = items.findIndex((item) => item.label === label);
  if (index < 0) index = items.findIndex((item) => item.label.normalize() === label.normalize());
  if (index >= 0) return index;
  const candidates = items.map((item) => item.label);
  const near = nearest(label, candidates, Infinity);
  const message = `${owner} has no ${noun} "${label}"${didYouMean(near)}`;
  // Python would put quotes around a KeyError's text.
  throw withErrorContext(exception("KeyError", message), { message });
}
