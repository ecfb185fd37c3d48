import type { Colour, Font } from "../../contracts/drawing-shapes.ts";

export function cssColour(colour: Colour): string {
  const digits = colour.toString(16).padStart(8, "0");
  return `#${digits.endsWith("ff") ? digits.slice(0, 6) : digits}`;
}

/** The family with a fallback of its own kind, since few devices have the fonts that programs name. */
export function cssFamily({ family }: Font): string {
  const generic = /courier|mono|consol/i.test(family)
    ? "'Courier New', monospace"
    : /times|georgia|^serif/i.test(family)
      ? "'Times New Roman', serif"
      : "Arial, sans-serif";
  return `'${family.replace(/[^\p{L}\p{N} -]/gu, "")}', ${generic}`;
}

export function cssFont(font: Font): string {
  return `${font.italic ? "italic " : ""}${font.bold ? "bold " : ""}${font.size}px ${cssFamily(font)}`;
}
