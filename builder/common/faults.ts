import { InputError } from "./diagnostic.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";

export type Place = Pick<Diagnostic, "tutorial" | "file" | "line" | "commit">;

/** The diagnostics of an `InputError`, with `place` as their default location. Any other error is rethrown. */
export function faultsOf(error: unknown, place: Place = {}): Diagnostic[] {
  if (!(error instanceof InputError)) throw error;
  return error.diagnostics.map((diagnostic) => ({ ...place, ...diagnostic }));
}

/** For `catch`: throws the same faults, with `place` as their default location. */
export function rethrowAt(place: Place): (error: unknown) => Promise<never> {
  return (error) => Promise.reject(new InputError(faultsOf(error, place)));
}

/** The result of `work`, or `undefined` with its faults added to `diagnostics`, so that one run finds them all. */
export async function noting<T>(
  diagnostics: Diagnostic[],
  place: Place,
  work: () => Promise<T>,
): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    diagnostics.push(...faultsOf(error, place));
    return undefined;
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
