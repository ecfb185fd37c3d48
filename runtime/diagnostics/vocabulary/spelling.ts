import { distance } from "fastest-levenshtein";

/** How many slips of the finger turn one word into the other. Two neighbours swapped count as one. */
export function slipsBetween(typed: string, meant: string): number {
  const slips = distance(typed, meant);
  if (slips !== 2 || typed.length !== meant.length) return slips;
  const at = [...typed].findIndex((char, index) => char !== meant[index]);
  return typed.slice(0, at) + typed.charAt(at + 1) + typed.charAt(at) + typed.slice(at + 2) === meant ? 1 : 2;
}

function bare(name: string): string {
  return name.toLowerCase().replaceAll("_", "");
}

/**
 * The name that `typed` is most likely a slip for; among equals, the earliest. Programs are full of short names
 * that lie close together, so a short name must be closer than in `nearest`.
 */
export function likelyName(
  typed: string,
  names: Iterable<string>,
  most = typed.length < 3 ? 0 : typed.length < 6 ? 1 : typed.length < 12 ? 2 : 3,
): string | undefined {
  let best: string | undefined;
  let fewest = most + 1;
  const wanted = bare(typed);
  for (const name of names) {
    if (name === typed || Math.abs(name.length - typed.length) > most + 4) continue;
    const slips = slipsBetween(wanted, bare(name));
    if (slips < fewest) [best, fewest] = [name, slips];
  }
  return best;
}
