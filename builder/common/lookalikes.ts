// Word processors, web pages and input methods put characters into text that look like ASCII, or like nothing.

/** The inside of a character class, for characters that take no room. */
export const ZERO_WIDTH = "\\p{Default_Ignorable_Code_Point}";

/** Joiners and variation selectors are part of the spelling of emoji and of some scripts, so they stay after those. */
const STRAY = new RegExp(
  `(?<=[^\\0-\\x7f\\s${ZERO_WIDTH}])([\\p{Join_Control}\\p{Variation_Selector}]{1,2})|[${ZERO_WIDTH}]`,
  "gu",
);

/** Full-width and small forms of the punctuation in headings, shortcodes and tags. */
const WIDE_PUNCTUATION = /[＃﹟｛｝＜＞／]/g;

/** A piece of markup as it looks: with ASCII spaces and punctuation, and without zero-width characters. */
export function asItLooks(markup: string): string {
  return markup
    .replace(WIDE_PUNCTUATION, (mark) => mark.normalize("NFKC"))
    .replace(STRAY, "$1")
    .replace(/[^\S\t]/g, " ");
}
