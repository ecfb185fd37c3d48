import type { Element } from "hast";
import { div } from "../markdown/elements.ts";
import { stringify } from "../markdown/stringify.ts";
import { packFile, zipPieces } from "../output/zip.ts";
import type { TutorialBundle } from "./bundle.ts";
import type { TutorialCollection } from "./collection.ts";

const INDEX = "tutorial-index.html";

/** The part of a collection that is published. The dev preview builds one without gathering. */
interface Published {
  readonly release?: string;
  readonly tutorials: readonly { readonly bundle: TutorialBundle }[];
}

function indexOf({ release, tutorials }: Published): Uint8Array {
  const cards = tutorials.map(({ bundle: { name, summary } }): Element => {
    return { ...summary, properties: { ...summary.properties, dataTutorialName: name } };
  });
  return Buffer.from(stringify(div("tutorial-index", { dataCollectionSha1: release }, cards)));
}

/** Every file of a collection, by its path in the zip. */
export function collectionFiles(collection: Published): Map<string, Uint8Array> {
  const files = new Map([[INDEX, indexOf(collection)]]);
  for (const { bundle } of collection.tutorials) {
    for (const [path, bytes] of bundle.files) files.set(`${bundle.name}/${path}`, bytes);
  }
  return files;
}

export function collectionZip(collection: TutorialCollection): Uint8Array[] {
  return zipPieces([
    packFile(INDEX, indexOf(collection)),
    ...collection.tutorials.flatMap(({ packed }) => packed.packed),
  ]);
}
