import { matchChapters, outlineOf, stepCountOf } from "../../runtime/course-history/outline.ts";
import type { CourseListing, Outline } from "../../runtime/contracts/course-history.ts";
import type { TutorialBundle } from "../bundle/bundle.ts";
import type { TutorialCollection } from "../bundle/collection.ts";
import type { Cache } from "../cache/cache.ts";
import { hasErrors } from "../common/diagnostic.ts";
import type { Repository } from "../git/repository.ts";
import { readPast, type Period } from "../history/past.ts";

/** An earlier or present version of a tutorial. */
type Version = Omit<Period, "text"> & { readonly outline?: Outline };

export interface PastVersions {
  /** The id of its `{base}` commit. */
  readonly base: string;
  /** Newest first: the last few arrangements of its chapters, and the last under each name. */
  readonly versions: readonly Version[];
}

/** By the tutorial's present name. */
export type PastVersionsByName = ReadonlyMap<string, PastVersions>;

const MOST_TEXTS_READ = 50;
const MOST_TEXTS_PARSED = 8;
const MOST_NAMES = 50;

/** The lines that can start a chapter or show a step. A change to any other line needs no parsing. */
const shapeOf = (text: string): string => text.match(/^\s*(#|---|```|~~~|<!--).*|\{\{.*/gm)?.join("\n") ?? "";

/** The text with an `x` for the words of its prose and code, which is much quicker to parse and has the same outline. */
function withoutProse(text: string): string {
  const lines = text.split(/\r\n?|\n/).map((line, at, all) => {
    const matters =
      /\{\{|-->|^[\s>]*([#<[=_]|---|\*\*\*|```|~~~)|```|~~~/.test(line) ||
      /^\s*(=|--)/.test(all[at + 1] ?? "");
    return matters ? line : line.replace(/^([\s>]*(?:(?:[-*+]|\d+[.)])\s+)*)[^\s>].*/, "$1x");
  });
  // A run of paragraphs says no more than one does.
  return lines.join("\n").replace(/^x\n(?:\n*x\n)+/gm, "x\n");
}

async function outlineOfText(text: string, name: string): Promise<Outline | undefined> {
  const { chaptersOf } = await import("../authoring/rewrite/shortcodes.ts");
  const chapters = chaptersOf(withoutProse(text)).map(({ title, slugs }, number) => ({
    title: title.replace(/\s+/g, " ").trim() || (number === 0 ? name : String(number)),
    slugs,
  }));
  return chapters.length > 0 ? chapters : undefined;
}

async function pastVersionsOf(repository: Repository, bundle: TutorialBundle): Promise<PastVersions> {
  const { base, periods } = await readPast(repository, bundle.tip, bundle.name);
  const versions: Version[] = [];
  const names = new Set<string>();
  let newerShape: string | undefined;
  for (const [index, { name, since, until, ...period }] of periods.entries()) {
    const isRecent = index < MOST_TEXTS_READ && versions.length <= MOST_TEXTS_PARSED;
    if (!isRecent && (names.has(name) || names.size > MOST_NAMES)) continue;
    names.add(name);
    const text = await period.text();
    const [shape, newer] = [text && shapeOf(text), versions.at(-1)];
    if (!newer) versions.push({ name, since, outline: outlineOf(bundle.course) });
    else if (shape !== newerShape)
      versions.push({ name, since, until, outline: text ? await outlineOfText(text, name) : undefined });
    else if (name !== newer.name) versions.push({ name, since, until, outline: newer.outline });
    else versions.splice(-1, 1, { ...newer, since });
    newerShape = shape;
  }
  return { base, versions };
}

/** Each tutorial's earlier names and chapters, to which returning learners' links and saved work refer. */
export async function readPastVersions(
  repository: Repository,
  { tutorials }: TutorialCollection,
  cache: Cache,
): Promise<PastVersionsByName> {
  const pastVersions = new Map<string, PastVersions>();
  // With errors nothing is published, and the history may be unreadable.
  for (const { bundle } of tutorials.filter(({ bundle }) => !hasErrors(bundle.diagnostics)))
    pastVersions.set(
      bundle.name,
      await cache.remember("pasts", [bundle.tip], () => pastVersionsOf(repository, bundle)),
    );
  return pastVersions;
}

export function listingOf({ name, course }: TutorialBundle, past: PastVersions | undefined): CourseListing {
  const present = outlineOf(course);
  const versions = (past?.versions ?? []).flatMap(({ name, since, outline }) =>
    outline
      ? { name, since, stepCount: stepCountOf(outline), chapters: matchChapters(outline, present) }
      : [],
  );
  const shifted = versions.some(({ chapters }) => chapters.some((now, was) => now !== was));
  return { name, outline: present, versions: shifted ? versions : [] };
}
