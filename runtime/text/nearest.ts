import { distance } from "fastest-levenshtein";

/**
 * The candidate that `word` is most likely a typo for, ignoring case. By default only near misses count;
 * pass `Infinity` for the nearest however far it is.
 */
export function nearest(
  word: string,
  candidates: Iterable<string>,
  limit: number = Math.max(2, Math.floor(word.length / 3)),
): string | undefined {
  let best: { candidate: string; away: number } | undefined;
  for (const candidate of candidates) {
    const away = distance(word.toLowerCase(), candidate.toLowerCase());
    if (away <= limit && (!best || away < best.away)) best = { candidate, away };
  }
  return best?.candidate;
}
