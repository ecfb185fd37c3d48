import { distance } from "fastest-levenshtein";

/** How many typos turn one word into the other. Two neighbours swapped count as one. */
export function typosBetween(typed: string, meant: string): number {
  const typos = distance(typed, meant);
  if (typos !== 2 || typed.length !== meant.length) return typos;
  const at = [...typed].findIndex((char, index) => char !== meant[index]);
  return typed.slice(0, at) + typed.charAt(at + 1) + typed.charAt(at) + typed.slice(at + 2) === meant ? 1 : 2;
}

function bare(name: string): string {
  return name.toLowerCase().replaceAll("_", "");
}

/**
 * The name that `typed` is most likely a typo for; among equals, the earliest. Programs are full of short names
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
    const typos = typosBetween(wanted, bare(name));
    if (typos < fewest) [best, fewest] = [name, typos];
  }
  return best;
}
