import names from "color-name";
import { didYouMean, valueError } from "../common/python-error.ts";
import { nearest } from "../../text/nearest.ts";
import type { Colour } from "../../contracts/drawing-shapes.ts";

/** The colours that X11 and Tk have and the web has not. */
const X11_ONLY = {
  lightgoldenrod: [238, 221, 130],
  lightslateblue: [132, 112, 255],
  navyblue: [0, 0, 128],
  violetred: [208, 32, 144],
};
const NAMED: ReadonlyMap<string, readonly number[]> = new Map(Object.entries({ ...names, ...X11_ONLY }));
/** X11's numbered shades, such as "red3". */
const SHADES = [1, 0.932, 0.804, 0.548];

export function colourOf([red = 0, green = 0, blue = 0]: readonly number[]): Colour {
  return ((Math.round(red) << 24) | (Math.round(green) << 16) | (Math.round(blue) << 8) | 0xff) >>> 0;
}

/** Reads a name in any case and spacing, or hexadecimal digits. */
export function parseColour(text: string): Colour {
  const name = text.toLowerCase().replace(/[\s_-]/g, "");
  const named = NAMED.get(name);
  if (named) return colourOf(named);
  const digits = /^(?:#|0x)?([\da-f]{6}|[\da-f]{8}|(?<=#)[\da-f]{3})$/.exec(name)?.[1];
  if (digits)
    return parseInt((digits.length === 3 ? digits.replace(/./g, "$&$&") : digits).padEnd(8, "f"), 16);
  const [, base = "", number] = /^([a-z]+)(\d+)$/.exec(name) ?? [];
  if (/^gr[ae]y$/.test(base) && Number(number) <= 100) return colourOf(Array(3).fill(Number(number) * 2.55));
  const [plain, shade] = [NAMED.get(base === "green" ? "lime" : base), SHADES[Number(number) - 1]];
  if (plain && shade) return colourOf(plain.map((channel) => channel * shade));
  const meant = nearest(name, NAMED.keys());
  throw valueError(`there is no colour called "${text}"${didYouMean(meant)}`);
}

/** Of two names for one colour, the one that X11 programs compare with comes first. */
export const COLOUR_NAMES = [...NAMED.keys()].filter((name) => !/^aqua$|fuchsia|navyblue|grey/.test(name));

const NAME_OF = new Map(COLOUR_NAMES.map((name) => [colourOf(NAMED.get(name)!), name]));

export const nameOf = (colour: Colour): string | undefined => NAME_OF.get(colour);
