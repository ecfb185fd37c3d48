import { authorLineOf } from "../../../git/objects.ts";
import { tagOf } from "../../../history/commits.ts";
import type { Entry } from "./versions.ts";

/** Two commits with the same key are taken for two versions of one commit. A commit without a key is passed over. */
type Key = (entry: Entry) => string | undefined;

const withAuthor =
  (key: Key): Key =>
  (entry) => {
    const value = key(entry);
    return value && `${authorLineOf(entry.commit)}\n${value}`;
  };
const id: Key = ({ commit }) => commit.id;
const tag: Key = ({ commit }) => tagOf(commit);
const patch: Key = ({ patch }) => patch.join("\n") || undefined;
const files: Key = ({ paths, after }) =>
  paths.map((path) => `${path} ${after.files.get(path)?.id}`).join("\n");
const whole: Key = (entry) => [entry.commit.message, patch(entry), files(entry)].join("\0");
const messageAndPaths: Key = ({ commit, paths }) => [commit.message, ...paths].join("\0");
/** `step drop` leaves a commit with this subject where the step also changed other files. */
const formerTag: Key = (entry) => {
  const slug = /^Other files from (\S+)/.exec(entry.commit.subject)?.[1];
  return slug ? `{#${slug}}` : tag(entry);
};

/** The keys that match a commit with its rewritten version, most reliable first. */
const REWRITTEN: readonly Key[] = [
  id,
  withAuthor(whole),
  withAuthor(tag),
  withAuthor(patch),
  withAuthor(formerTag),
  tag,
  withAuthor(messageAndPaths),
  whole,
  patch,
  withAuthor(({ commit }) => commit.message),
  withAuthor(files),
];

/** The keys that match commits added on both sides. They are stricter, since a likeness may be chance. */
const ADDED_TWICE: readonly Key[] = [id, whole, withAuthor(tag), withAuthor(patch)];

function pairUp(olds: readonly Entry[], news: readonly Entry[], keys: readonly Key[]): Map<Entry, Entry> {
  const pairs = new Map<Entry, Entry>();
  const free = new Set(news);
  for (const key of keys) {
    const waiting = new Map<string | undefined, Entry[]>();
    for (const entry of free) {
      const value = key(entry);
      if (value) waiting.set(value, [...(waiting.get(value) ?? []), entry]);
    }
    for (const old of olds) {
      const found = pairs.has(old) ? undefined : waiting.get(key(old))?.shift();
      if (!found) continue;
      pairs.set(old, found);
      free.delete(found);
    }
  }
  return pairs;
}

/** What became of each commit of `olds` in `news`, whichever tool rewrote it. One that was dropped has no pair. */
export function matchRewritten(olds: readonly Entry[], news: readonly Entry[]): Map<Entry, Entry> {
  const pairs = pairUp(olds, news, REWRITTEN);
  const taken = new Set(pairs.values());
  // A step that was both renamed and edited is known by its author and date alone, if it is in the same place.
  olds.forEach((old, at) => {
    const previous = pairs.get(olds[at - 1] as Entry);
    const isLike = (entry: Entry): boolean =>
      !taken.has(entry) && authorLineOf(entry.commit) === authorLineOf(old.commit);
    const next = news[previous ? news.indexOf(previous) + 1 : 0];
    const isOnlyOne =
      olds.filter(({ commit }) => authorLineOf(commit) === authorLineOf(old.commit)).length === 1;
    const found = next && isLike(next) ? next : isOnlyOne ? news.find(isLike) : undefined;
    if (pairs.has(old) || !found) return;
    pairs.set(old, found);
    taken.add(found);
  });
  return pairs;
}

/** The commits that both sides have, though the base lacks them. Matching is looser if the base is a guess. */
export function matchAdded(
  ours: readonly Entry[],
  theirs: readonly Entry[],
  isBaseSure: boolean,
): Map<Entry, Entry> {
  return pairUp(ours, theirs, isBaseSure ? ADDED_TWICE : [...ADDED_TWICE, withAuthor(messageAndPaths)]);
}
