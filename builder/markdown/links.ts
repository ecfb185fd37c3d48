import type { Element, Root } from "hast";
import { toString } from "hast-util-to-string";
import { decodeUrlPart, encodePath } from "../../runtime/text/url.ts";
import { elementsIn } from "./elements.ts";
import { lineOf } from "./notes.ts";
import { ID_PREFIX } from "./sanitize-html.ts";

interface Place {
  readonly file: string;
  readonly line: number;
}

/** What the text and summary refer to, and the places in them that can be referred to. */
export interface Outline {
  /** `src` is percent-encoded, and relative to `tutorial-assets/` unless it is a whole URL. */
  readonly images: (Place & { readonly src: string; readonly alt: string })[];
  readonly links: (Place & { readonly href: string; readonly chapter: number })[];
  readonly ids: { readonly id: string; readonly chapter: number }[];
}

/** A heading such as "Workspace" must not take the id of a part of the page. */
const PAGE_IDS = ["chapter", "desk", "main", "page-data", "pager", "reader", "search", "trail", "workspace"];

/** Each asset's path, keyed by that path in lower case. */
type AssetPaths = ReadonlyMap<string, string>;

/**
 * An author writes a file name such as `my cat #1.jpeg` as their disk accepts it. A browser needs the `#` encoded,
 * and the letter case and Unicode form that the file has in the bundle.
 */
function imageUrl(src: string, assetPaths: AssetPaths): string {
  const [, name = src, placement = ""] = /^([^]*?)(#img-[a-z-]+)?$/.exec(src) ?? [];
  const spellings = [decodeUrlPart(name), name].map((spelling) =>
    spelling
      .normalize("NFC")
      .replaceAll("\\", "/")
      .replace(/^(\.\/)?(tutorial-assets\/)?/, ""),
  );
  const path = spellings
    .map((spelling) => assetPaths.get(`tutorial-assets/${spelling.toLowerCase()}`))
    .find(Boolean);
  return path === undefined ? src : encodePath(path.slice("tutorial-assets/".length)) + placement;
}

function giveHeadingIds(elements: readonly Element[]): void {
  const uses = new Map(PAGE_IDS.map((id) => [id, 1]));
  for (const heading of elements.filter(
    ({ tagName, properties }) => /^h[1-6]$/.test(tagName) && !properties.id,
  )) {
    const words = toString(heading).normalize("NFC").toLowerCase().trim();
    const slug = words.replace(/[^\p{L}\p{M}\p{N}\s_-]/gu, "").replace(/\s/g, "-") || "section";
    let id = slug;
    while (uses.has(id)) {
      const count = uses.get(slug) ?? 1;
      uses.set(slug, count + 1);
      id = `${slug}-${count}`;
    }
    uses.set(id, 1);
    heading.properties.id = id;
  }
}

/** Gives one page's headings their ids, corrects its URLs, and adds what it holds to the outline. */
export function rehypeLinks(
  { file, chapter }: { file: string; chapter: number },
  assetPaths: AssetPaths,
  outline: Outline,
) {
  return (tree: Root): undefined => {
    const elements = elementsIn(tree);
    if (file.endsWith("/tutorial.md")) giveHeadingIds(elements);
    const ids = new Set(
      elements.flatMap(({ properties: { id, name } }) =>
        [id, name].filter((value) => typeof value === "string"),
      ),
    );
    for (const id of ids) outline.ids.push({ id, chapter });
    for (const node of elements) {
      const { tagName, properties } = node;
      if (tagName === "img") {
        properties.src = imageUrl(String(properties.src ?? ""), assetPaths);
        const alt = String(properties.alt ?? "");
        outline.images.push({ src: properties.src, alt, file, line: lineOf(node) });
      } else if (tagName === "a" && typeof properties.href === "string") {
        const id = /^#(.+)/.exec(properties.href)?.[1];
        if (id && ids.has(ID_PREFIX + decodeUrlPart(id))) properties.href = `#${ID_PREFIX}${id}`;
        outline.links.push({ href: properties.href, file, line: lineOf(node), chapter });
      }
    }
  };
}
