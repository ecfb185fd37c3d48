import { matchChapters, outlineOf } from "../../runtime/course-history/outline.ts";
import { traitsOf } from "../../runtime/course-history/renames.ts";
import type { Redirect, Rename } from "../../runtime/contracts/course-history.ts";
import type { TutorialBundle } from "../bundle/bundle.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import type { PastVersions, PastVersionsByName } from "./past-versions.ts";
import { groupBy } from "../common/collections.ts";

interface TutorialWithPast {
  readonly bundle: TutorialBundle;
  readonly past: PastVersions | undefined;
}

function formerNamesOf({ bundle, past }: TutorialWithPast): Set<string> {
  const names = bundle.metadata.formerNames ?? past?.versions.map(({ name }) => name) ?? [];
  return new Set(names.filter((name) => name !== bundle.name));
}

const lastUnder = ({ past }: TutorialWithPast, name: string): PastVersions["versions"][number] | undefined =>
  past?.versions.find((version) => version.name === name);

function allTraitsOf({ bundle: { course }, past }: TutorialWithPast): string[] {
  const earlier = past?.versions.flatMap(({ outline }) => traitsOf({ outline })) ?? [];
  return [...earlier, ...traitsOf({ initialCode: course.initialCode, outline: outlineOf(course) })];
}

function distinguishingTraits(tutorial: TutorialWithPast, rivals: readonly TutorialWithPast[]) {
  const others = rivals.filter((rival) => rival !== tutorial);
  const [ours, theirs] = [new Set(allTraitsOf(tutorial)), new Set(others.flatMap(allTraitsOf))];
  return {
    ours: [...ours].filter((trait) => !theirs.has(trait)),
    theirs: [...theirs].filter((trait) => !ours.has(trait)),
  };
}

function redirectOf(tutorial: TutorialWithPast, from: string): Redirect {
  const present = outlineOf(tutorial.bundle.course);
  const matches = matchChapters(lastUnder(tutorial, from)?.outline ?? present, present);
  // The last text to be published under the old name may have had more chapters than the last to be committed.
  const chapters = [...matches, ...[...present.keys()].slice(matches.length)];
  return { from, to: tutorial.bundle.name, chapters };
}

function reusedName({ bundle: { name } }: TutorialWithPast, from: string): Diagnostic {
  return {
    severity: "note",
    code: "reused-name",
    tutorial: name,
    file: name,
    message: `this tutorial was once called ${from}, but links to learn/${from}/ lead to the one that has that name now`,
    hint: 'saved work still follows it if titles, steps or starting code tell the two apart; "formerNames" in metadata.json chooses which names count',
  };
}

export interface Renames {
  /** For each former name, renames with a `shared` condition come before the unconditional one. */
  readonly renames: readonly Rename[];
  readonly redirects: readonly Redirect[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Gives each former name to the tutorial that has it now, or else to the last one that had it. */
export function renamesOf(
  tutorials: readonly { readonly bundle: TutorialBundle }[],
  pastVersions: PastVersionsByName,
): Renames {
  const withPasts = tutorials.map(({ bundle }) => ({ bundle, past: pastVersions.get(bundle.name) }));
  const all = { renames: [] as Rename[], redirects: [] as Redirect[], diagnostics: [] as Diagnostic[] };
  for (const [from, former] of groupBy(withPasts, formerNamesOf)) {
    const present = withPasts.find(({ bundle }) => bundle.name === from);
    const leftAt = (tutorial: TutorialWithPast): number => lastUnder(tutorial, from)?.until ?? 0;
    // A tutorial that began as a branch of the present one is a copy of it, and never had its learners.
    const isCopy = ({ bundle, past }: TutorialWithPast): boolean =>
      !bundle.metadata.formerNames && past?.base === present?.past?.base;
    const rivals = present
      ? [present, ...former.filter((tutorial) => !isCopy(tutorial))]
      : former.toSorted((a, b) => leftAt(b) - leftAt(a));
    const [owner, ...others] = rivals as [TutorialWithPast, ...TutorialWithPast[]];
    for (const tutorial of others) {
      const shared = distinguishingTraits(tutorial, rivals);
      all.renames.push({ from, to: tutorial.bundle.name, shared });
      if (present) all.diagnostics.push(reusedName(tutorial, from));
    }
    if (present) continue;
    all.renames.push({ from, to: owner.bundle.name });
    all.redirects.push(redirectOf(owner, from));
  }
  return all;
}

/** The redirects whose folders clash with no other: on Windows and macOS, `learn/Kite/` would be written over `learn/kite/`. */
export function withOwnFolders(redirects: readonly Redirect[], names: readonly string[]): Redirect[] {
  const folderOf = (name: string): string => name.normalize().toLowerCase();
  const taken = new Set(names.map(folderOf));
  return redirects.filter(({ from }) => !taken.has(folderOf(from)) && taken.add(folderOf(from)));
}
