import type { Element } from "hast";
import { h } from "hastscript";
import { decodeUrlPart, leadsElsewhere } from "../../runtime/text/url.ts";

/** Where the things that one tutorial's text can name are. */
export interface Places {
  readonly base: string;
  /** The folder of its `tutorial-assets`, below the base. */
  readonly assetsPath: string;
  /** The page that the text is written for, below the base. */
  readonly pagePath: string;
  hasAsset(path: string): boolean;
  /** The URL of a costume or sound, by its base name. */
  projectAssetUrl(name: string): string | undefined;
  /** The URL of the element with this id, in whichever chapter it is. */
  anchorUrl(id: string): string | undefined;
}

/** The base stands for the root, so that neither "/" nor ".." leads out of the site. */
function within({ base }: Places, folder: string, reference: string): string {
  const root = "http://site/";
  if (!URL.canParse(reference, root)) return base;
  const { pathname, search, hash } = new URL(reference, root + folder);
  return base + pathname.replace(/^\/+/, "") + search + hash;
}

export function placedLink(href: string, places: Places): string {
  if (leadsElsewhere(href)) return href;
  if (href.startsWith("#")) return places.anchorUrl(decodeUrlPart(href.slice(1))) ?? href;
  const asset = places.hasAsset(decodeUrlPart(href.replace(/^\.\/|[?#].*/g, "")));
  return within(places, asset ? places.assetsPath : places.pagePath, href);
}

/** A picture on another site becomes a link to it, because pages ask nothing of other origins. */
export function placedImage(image: Element, places: Places): Element {
  const [src, alt] = [String(image.properties.src ?? ""), String(image.properties.alt ?? "")];
  if (!src) return h("span", alt);
  if (src.startsWith("data:")) return { ...image, properties: { ...image.properties, alt } };
  if (leadsElsewhere(src)) return h("a", { href: src }, alt || src);
  return { ...image, properties: { ...image.properties, alt, src: within(places, places.assetsPath, src) } };
}
