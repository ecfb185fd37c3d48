import { valueError } from "../../common/python-error.ts";
import { number } from "./arguments.ts";

/** Semitones above C. In Helmholtz's German names, h is the English B; b is taken to be that note too. */
const SEMITONES: Readonly<Record<string, number>> = { c: 0, d: 2, e: 4, f: 5, g: 7, a: 9, b: 11, h: 11 };

/** A frequency, a Helmholtz name (C, c, c', c'') or a scientific one (C4), as hertz. 0 and "r" are rests. */
export function hertzOf(pitch: unknown): number {
  if (typeof pitch !== "string") return number(pitch, "the frequency", 0, 20_000);
  if (pitch === "r") return 0;
  const [, letter, accidental, digit, primes = ""] =
    /^([a-h])([#b]?)(?:(\d)|('{0,4}))$/i.exec(pitch.trim()) ?? [];
  if (!letter) throw valueError(`"${pitch}" is not a note; try one such as "C4", "f#" or "a'"`);
  const octave = digit ? Number(digit) : letter < "a" ? 2 : 3 + primes.length;
  const semitone = SEMITONES[letter.toLowerCase()]! + (accidental === "#" ? 1 : accidental ? -1 : 0);
  return 440 * 2 ** (octave - 4 + (semitone - 9) / 12);
}
