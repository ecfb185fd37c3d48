import { Sk, type PyNumber } from "../adapter.ts";

/** The shortest text that reads back as `value`, laid out as CPython does. */
export function floatText(value: number): string {
  if (Number.isNaN(value)) return "nan";
  if (value < 0 || Object.is(value, -0)) return `-${floatText(-value)}`;
  if (value === Infinity) return "inf";
  if (value !== 0 && (value < 1e-4 || value >= 1e16)) {
    return value.toExponential().replace(/e([+-])(\d)$/, "e$10$2");
  }
  return Number.isInteger(value) ? `${value}.0` : `${value}`;
}

export function printFloatsAsCPython(): void {
  const floats: Record<string, unknown> = Sk.builtin.float_.prototype;
  floats.str$ = function (this: PyNumber, _base?: number, signed = true) {
    return floatText(signed ? this.v : Math.abs(this.v));
  };
}
