import names from "color-name";

type Rgb = readonly number[];

const BLACK = [0, 0, 0];
const WHITE = [255, 255, 255];

export function parseColour(text: string): Rgb | undefined {
  const colour = text.trim().toLowerCase();
  if (Object.hasOwn(names, colour)) return names[colour as keyof typeof names];
  const digits = /^#([\da-f]{3}|[\da-f]{6})$/.exec(colour)?.[1];
  const pairs = digits?.length === 3 ? [...digits].map((digit) => digit + digit) : digits?.match(/../g);
  return pairs?.map((pair) => parseInt(pair, 16));
}

/** Relative luminance, as WCAG defines it. */
function luminance(colour: Rgb): number {
  const [red = 0, green = 0, blue = 0] = colour
    .map((channel) => channel / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** Mixes in `paint` until the colour is as light, or as dark, as `enough` asks. */
function mixedUntil(colour: Rgb, paint: Rgb, enough: (luminance: number) => boolean): string {
  for (let share = 0; ; share += 0.01) {
    const mixed = colour.map((channel, index) =>
      Math.round(channel + ((paint[index] ?? 0) - channel) * share),
    );
    if (enough(luminance(mixed)))
      return `#${mixed.map((part) => part.toString(16).padStart(2, "0")).join("")}`;
  }
}

/** The accent tokens for a site's colour. The bounds keep 4.5:1 against every background in tokens.css. */
export function themeCss(text: string): string | undefined {
  const colour = parseColour(text);
  if (!colour) return undefined;
  const themed = (light: string, dark: string): string => `var(--light,${light}) var(--dark,${dark})`;
  const accent = themed(
    mixedUntil(colour, BLACK, (level) => level <= 0.125),
    mixedUntil(colour, WHITE, (level) => level >= 0.38),
  );
  const soft = themed(
    mixedUntil(colour, WHITE, (level) => level >= 0.82),
    mixedUntil(colour, BLACK, (level) => level <= 0.028),
  );
  return `:root{--accent:${accent};--accent-soft:${soft}}`;
}
