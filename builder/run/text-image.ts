import type { Element } from "hast";
import { s } from "hastscript";
import sharp, { type Sharp } from "sharp";
import type { Box } from "../../runtime/libraries/pytch/geometry.ts";

export interface TextImage extends Box {
  readonly image: Element;
}

interface Style {
  readonly colour?: string;
  readonly bold?: boolean;
  /** Longer text wraps. */
  readonly width?: number;
}

/** More than this would not fit on the stage. */
const MOST_CHARACTERS = 1000;

/** Text rendered as an image, because SVG can neither wrap text nor say how wide it came out. */
export async function textImage(
  text: string,
  { colour = "#1f2433", bold, width = 440 }: Style = {},
): Promise<TextImage> {
  const plain = text
    .slice(0, MOST_CHARACTERS)
    .replace(/[^\P{Cc}\n]/gu, " ")
    .replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`);
  // The image is trimmed to what is drawn, so an almost invisible bar gives every line the same height.
  const markup = `<span foreground="${colour}">${plain}<span alpha="1%" letter_spacing="-3000">|</span></span>`;
  const font = bold ? "sans bold 13" : "sans 13";
  return pngImage(sharp({ text: { text: markup, font, width, wrap: "word-char", rgba: true } }));
}

/** An SVG `image` element that holds a picture, with its size. */
export async function pngImage(picture: Sharp): Promise<TextImage> {
  const { data, info } = await picture.png().toBuffer({ resolveWithObject: true });
  const box = { width: info.width, height: info.height };
  return { ...box, image: s("image", { ...box, href: `data:image/png;base64,${data.toString("base64")}` }) };
}
