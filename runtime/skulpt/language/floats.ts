import {
  exception,
  float,
  int,
  isInt,
  isStr,
  None,
  Sk,
  str,
  type PyNumber,
  type PyObject,
} from "../adapter.ts";
import { dialect } from "./dialect.ts";
import { padded } from "./padding.ts";

const twoDigitExponent = (text: string): string => text.replace(/e([+-])(\d)$/, "e$10$2");

/** The shortest text that reads back as `value`, laid out as CPython does. */
export function floatText(value: number): string {
  if (Number.isNaN(value)) return "nan";
  if (value < 0 || Object.is(value, -0)) return `-${floatText(-value)}`;
  if (value === Infinity) return "inf";
  if (value !== 0 && (value < 1e-4 || value >= 1e16)) return twoDigitExponent(value.toExponential());
  return Number.isInteger(value) ? `${value}.0` : `${value}`;
}

/** A size, which is not negative, to some decimal places. JavaScript rounds exact halves up, and Python to even. */
function fixed(size: number, places: number): string {
  if (size >= 1e21) return `${BigInt(size)}${places > 0 ? "." : ""}${"0".repeat(places)}`;
  const longer = size.toFixed(places + 1);
  const isHalf = longer.endsWith("5") && Number.isInteger(size * 2 ** (places + 1));
  const down = longer.slice(0, -1).replace(/\.$/, "");
  return isHalf && /[02468]$/.test(down) && !dialect.followsReference ? down : size.toFixed(places);
}

/** The `g` format, or with `alwaysPoint` the one that has a precision and no letter. */
function general(size: number, digits: number, alwaysPoint: boolean): string {
  const scientific = size.toExponential(digits - 1);
  const exponent = Number(scientific.split("e")[1]);
  const isPlain = exponent >= -4 && exponent < (alwaysPoint ? digits - 1 : digits);
  const text = isPlain ? fixed(size, digits - 1 - exponent) : twoDigitExponent(scientific);
  const trimmed = text.replace(/(\.\d*?)0*(e|$)/, "$1$2").replace(/\.(e|$)/, "$1");
  return alwaysPoint && !/[.e]/.test(trimmed) ? `${trimmed}.0` : trimmed;
}

function digitsOf(size: number, kind: string, precision: number | undefined): string {
  if (!Number.isFinite(size)) return floatText(size) + (kind === "%" ? kind : "");
  if (kind === "f") return fixed(size, precision ?? 6);
  if (kind === "%") return `${fixed(size * 100, precision ?? 6)}%`;
  if (kind === "e") return twoDigitExponent(size.toExponential(precision ?? 6));
  if (kind === "" && precision === undefined) return floatText(size);
  return general(size, Math.max(precision ?? 6, 1), kind === "");
}

const FORMAT = /^(?:(.)?([<>=^]))?([-+ ])?(0)?(\d+)?([,_])?(?:\.(\d\d?))?([a-zA-Z%])?$/su;

export function formatFloat(value: number, format: string): string {
  const parts = FORMAT.exec(format);
  if (!parts) throw exception("ValueError", "Invalid format specifier");
  const [, filler, alignment, plus = "-", zero, width = 0, separator, precision, kind = ""] = parts;
  if (!"eEfFgGn%".includes(kind)) {
    throw exception("ValueError", `Unknown format code '${kind}' for object of type 'float'`);
  }
  let digits = digitsOf(Math.abs(value), kind.toLowerCase(), precision ? Number(precision) : undefined);
  if (/[EFG]/.test(kind)) digits = digits.toUpperCase();
  if (separator) digits = digits.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, separator));
  const sign = value < 0 || Object.is(value, -0) ? "-" : plus.replace("-", "");

  const room = Math.max(Number(width) - sign.length - digits.length, 0);
  const side = alignment ?? (zero ? "=" : ">");
  if (side === "=") return sign + padded(digits, room, ">", filler ?? zero);
  return padded(sign + digits, room, side, filler ?? zero);
}

/** Prints, formats and rounds floats as CPython does. */
export function repairFloats(): void {
  const floats: Record<string, unknown> = Sk.builtin.float_.prototype;
  floats.str$ = function (this: PyNumber, _base?: number, signed = true) {
    return floatText(signed ? this.v : Math.abs(this.v));
  };

  const round = floats.round$ as (this: PyNumber, places?: PyObject) => PyNumber;
  floats.round$ = function (this: PyNumber, places: PyObject = None) {
    if (places === None) return Math.abs(this.v) < 2 ** 52 ? int(round.call(this).v + 0) : this.nb$int();
    const isExact = isInt(places) && places.v >= 0 && places.v < 100 && Number.isFinite(this.v);
    if (!isExact || dialect.followsReference) return round.call(this, places);
    return float(Math.sign(this.v) * Number(fixed(Math.abs(this.v), places.v)));
  };

  Sk.abstr.setUpMethods(Sk.builtin.float_, {
    __format__: {
      $flags: { OneArg: true },
      $meth(this: PyNumber, format: PyObject) {
        if (!isStr(format))
          throw exception("TypeError", `format() argument 2 must be str, not ${format.tp$name}`);
        return format.v === "" ? str(this.str$!()) : str(formatFloat(this.v, format.v));
      },
    },
  });
}
