import type { Element } from "hast";
import { h } from "hastscript";
import { decodeUrlPart, leadsElsewhere } from "../../runtime/text/url.ts";

/** The URLs of what one tutorial's text can link to. */
export interface LinkTargets {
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

/** Resolves a reference with the base as its root, so that neither "/" nor ".." leads out of the site. */
function within({ base }: LinkTargets, folder: string, reference: string): string {
  const root = "http://site/";
  if (!URL.canParse(reference, root)) return base;
  const { pathname, search, hash } = new URL(reference, root + folder);
  return base + pathname.replace(/^\/+/, "") + search + hash;
}

export function resolveLink(href: string, targets: LinkTargets): string {
  if (leadsElsewhere(href)) return href;
  if (href.startsWith("#")) return targets.anchorUrl(decodeUrlPart(href.slice(1))) ?? href;
  const asset = targets.hasAsset(decodeUrlPart(href.replace(/^\.\/|[?#].*/g, "")));
  return within(targets, asset ? targets.assetsPath : targets.pagePath, href);
}

/** A picture on another site becomes a link to it, because pages make no requests to other origins. */
export function resolveImage(image: Element, targets: LinkTargets): Element {
  const [src, alt] = [String(image.properties.src ?? ""), String(image.properties.alt ?? "")];
  if (!src) return h("span", alt);
  const isInline = src.startsWith("data:");
  if (!isInline && leadsElsewhere(src)) return h("a", { href: src }, alt || src);
  const url = isInline ? src : within(targets, targets.assetsPath, src);
  return { ...image, properties: { ...image.properties, alt, src: url } };
}
