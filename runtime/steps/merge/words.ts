import { diffArrays } from "diff";

/** Names, whole numbers, runs of space, and single signs. */
const WORD = /\d+\.\d+|[\p{L}\p{M}\p{N}_]+|\s+|./gsu;
const SIGN_WEIGHT = 0.3;
/** Beyond this many changed words a line has been rewritten, and comparing it further only takes time. */
const MOST_CHANGED_WORDS = 400;

export interface WordWeights {
  readonly weights: ReadonlyMap<string, number>;
  readonly total: number;
}

/** What a line says, whatever its spacing and its kind of quotes. */
export function weighWords(line: string): WordWeights {
  const weights = new Map<string, number>();
  let total = 0;
  for (const word of line.match(WORD) ?? []) {
    if (/^[\s"']/.test(word)) continue;
    const weight = /^[\p{L}\p{N}_]/u.test(word) ? 1 : SIGN_WEIGHT;
    weights.set(word, (weights.get(word) ?? 0) + weight);
    total += weight;
  }
  return { weights, total };
}

/** From 0, for nothing in common, to 1. */
export function similarity(a: WordWeights, b: WordWeights): number {
  let shared = 0;
  for (const [word, weight] of a.weights) shared += Math.min(weight, b.weights.get(word) ?? 0);
  return shared === 0 ? 0 : (2 * shared) / (a.total + b.total);
}

interface WordEdit {
  from: number;
  to: number;
  text: string;
}

/** As offsets into `base`. */
function wordEdits(base: string, changed: string): WordEdit[] {
  const parts = diffArrays(base.match(WORD) ?? [], changed.match(WORD) ?? [], {
    maxEditLength: MOST_CHANGED_WORDS,
  });
  if (!parts) return [{ from: 0, to: base.length, text: changed }];
  const edits: WordEdit[] = [];
  let at = 0;
  for (const { added, removed, value } of parts) {
    const text = value.join("");
    if (added || removed) {
      let edit = edits.at(-1);
      if (edit?.to !== at) edits.push((edit = { from: at, to: at, text: "" }));
      if (added) edit.text += text;
      else edit.to += text.length;
    }
    if (!added) at += text.length;
  }
  return edits;
}

/** Edits that touch are apart only across a separator: `-3` and `5`, both made from `3`, do not give `-5`. */
function areApart(first: WordEdit, second: WordEdit): boolean {
  if (first.to !== second.from) return first.to < second.from;
  if (first.from === second.to) return false;
  return /([\s,([]|\D\.)$/.test(first.text) || /^([\s,()[\]]|\.\D)/.test(second.text);
}

/** One line with both sides' changes, or nothing if they change the same words. */
export function mergeWords(base: string, ours: string, theirs: string): string | undefined {
  const edits = [...wordEdits(base, ours), ...wordEdits(base, theirs)].sort(
    (a, b) => a.from - b.from || a.to - b.to,
  );
  let merged = "";
  let last: WordEdit | undefined;
  for (const edit of edits) {
    if (last?.from === edit.from && last.to === edit.to && last.text === edit.text) continue;
    if (last && !areApart(last, edit)) return undefined;
    merged += base.slice(last?.to ?? 0, edit.from) + edit.text;
    last = edit;
  }
  return merged + base.slice(last?.to ?? 0);
}
