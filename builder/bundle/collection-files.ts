import type { Element } from "hast";
import { toHtml } from "hast-util-to-html";
import { div } from "../markdown/elements.ts";
import { packFile, zipPieces } from "../output/zip.ts";
import type { Bundle } from "./bundle.ts";
import type { Collection } from "./collection.ts";

const INDEX = "tutorial-index.html";

/** As much of a collection as is published, which a preview can put together for itself. */
interface Published {
  readonly release?: string;
  readonly tutorials: readonly { readonly bundle: Bundle }[];
}

function indexOf({ release, tutorials }: Published): Uint8Array {
  const cards = tutorials.map(({ bundle: { name, summary } }): Element => {
    return { ...summary, properties: { ...summary.properties, dataTutorialName: name } };
  });
  return Buffer.from(toHtml(div("tutorial-index", { dataCollectionSha1: release }, cards)));
}

/** Every file of a collection, by its path in the zip. */
export function collectionFiles(collection: Published): Map<string, Uint8Array> {
  const files = new Map([[INDEX, indexOf(collection)]]);
  for (const { bundle } of collection.tutorials) {
    for (const [path, bytes] of bundle.files) files.set(`${bundle.name}/${path}`, bytes);
  }
  return files;
}

export function collectionZip(collection: Collection): Uint8Array[] {
  return zipPieces([
    packFile(INDEX, indexOf(collection)),
    ...collection.tutorials.flatMap(({ packed }) => packed.packed),
  ]);
}
