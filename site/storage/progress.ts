import type { Outline } from "../../runtime/contracts/course-history.ts";
import { namesToClear, presentName, traitsOf } from "../../runtime/course-history/renames.ts";
import type { PageData } from "../../runtime/contracts/page-data.ts";
import { LocalRecords } from "./local-records.ts";
import { backUp, readBackup } from "./progress-backup.ts";
import type { Progress } from "./records.ts";

type Site = Pick<PageData, "base" | "renames">;

const recordsOf = ({ base }: Site): LocalRecords<Progress> => new LocalRecords(base, "progress", 1);

function isOutline(outline: unknown): boolean {
  const isChapter = (chapter: Partial<Outline[number]> | null): boolean =>
    typeof chapter?.title === "string" && Array.isArray(chapter.slugs);
  return Array.isArray(outline) && outline.every(isChapter);
}

/** The valid records, by the tutorial name that each was saved under. */
function storedProgress(site: Site): Map<string, Progress> {
  const whole = [...recordsOf(site).all()]
    .filter(([, { chapter, doneSteps }]) => Number.isInteger(chapter) && Array.isArray(doneSteps))
    .map(([name, all]) => [name, isOutline(all.outline) ? all : { ...all, outline: undefined }] as const);
  return new Map(whole);
}

const traitsOfRecord = (progress: Progress | undefined): string[] =>
  traitsOf({ slugs: progress?.doneSteps, outline: progress?.outline });

/** Clues to which tutorial the progress saved under `name` belongs to, for names that have been reused. */
export const traitsOfProgress = (site: Site, name: string): string[] =>
  traitsOfRecord(storedProgress(site).get(name));

function merged(a: Progress, b: Progress | undefined): Progress {
  if (!b) return a;
  const doneSteps = [...new Set([...a.doneSteps, ...b.doneSteps])];
  return { ...(a.visitedAt > b.visitedAt ? a : b), doneSteps };
}

/** Progress by each tutorial's present name, for those that the learner has started. */
export function readProgress(site: Site): ReadonlyMap<string, Progress> {
  const all = new Map<string, Progress>();
  for (const [savedAs, progress] of storedProgress(site)) {
    const name = presentName(site.renames, savedAs, traitsOfRecord(progress));
    all.set(name, merged(name === savedAs ? progress : { formerName: savedAs, ...progress }, all.get(name)));
  }
  return all;
}

function store(site: Site, tutorial: string, progress: Progress): boolean {
  backUp(site.base, tutorial, progress);
  return recordsOf(site).set(tutorial, progress);
}

export function forgetProgress(site: Site, tutorial: string): void {
  backUp(site.base, tutorial);
  recordsOf(site).remove(tutorial);
}

/** Moves the records of former names, which would otherwise bring back steps that a reset has cleared. */
export function moveRenamedProgress(site: Site, tutorial: string): void {
  const names = namesToClear(site.renames, tutorial);
  if (names.length === 0) return;
  const moves = [...storedProgress(site)]
    .map(([from, progress]) => ({ from, to: presentName(site.renames, from, traitsOfRecord(progress)) }))
    .filter(({ from, to }) => from !== to && names.includes(from));
  const present = readProgress(site);
  const done = moves.filter(({ to }) => store(site, to, present.get(to)!));
  // Two tutorials may have swapped names.
  for (const { from } of done) if (!done.some(({ to }) => to === from)) forgetProgress(site, from);
}

export function writeProgress(site: Site, tutorial: string, progress: Progress): void {
  moveRenamedProgress(site, tutorial);
  store(site, tutorial, progress);
}

/** Puts back the progress that a killed browser had not yet written to `localStorage`. */
export async function recoverProgress(site: Site): Promise<void> {
  const records = recordsOf(site);
  for (const { tutorial, progress } of await readBackup(site.base))
    if (progress.visitedAt > (records.get(tutorial)?.visitedAt ?? 0)) records.set(tutorial, progress);
}
