import type { Plain } from "../../../contracts/python-library.ts";
import { PythonError, valueError } from "../../common/python-error.ts";
import { MAX_SIDE, MAX_TEXT_LENGTH, type Font } from "../../../contracts/drawing-shapes.ts";

/** Far beyond any drawing, and still safe to add and multiply. */
const LARGEST = 1e15;

function shown(value: unknown): string {
  if (typeof value === "string") return `the text "${value.slice(0, 40)}"`;
  if (typeof value === "boolean") return value ? "True" : "False";
  return value === null || value === undefined ? "None" : "a collection";
}

/** A learner's argument, which `what` names in the error if it is not a number in range. */
export function number(value: unknown, what: string, least = -LARGEST, most = LARGEST): number {
  if (typeof value !== "number")
    throw new PythonError("TypeError", `${what} must be a number, not ${shown(value)}`);
  if (value >= least && value <= most) return value;
  const wanted = !Number.isFinite(value)
    ? "a finite number"
    : value < least && most === LARGEST
      ? `at least ${least}`
      : `from ${least} to ${most}`;
  throw valueError(`${what} must be ${wanted}, not ${value}`);
}

export const atLeastZero = (value: unknown, what: string): number => number(value, what, 0);

export const coordinates = (values: readonly unknown[]): number[] =>
  values.map((value) => number(value, "a coordinate"));

export const side = (value: unknown, what: string): number => Math.round(number(value, what, 1, MAX_SIDE));

export const shortened = (text: string): string => text.slice(0, MAX_TEXT_LENGTH);

/** A font as Python sends it: the style has 1 for bold and 2 for italic. */
export type FontParts = readonly [family: string, style: number, size: Plain];

export function font([family, style, size]: FontParts): Font {
  return {
    family: shortened(family),
    size: number(size, "a font's size", 1, MAX_SIDE),
    bold: !!(style & 1),
    italic: !!(style & 2),
  };
}
