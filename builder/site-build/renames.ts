import { matchChapters, outlineOf } from "../../runtime/course-history/outline.ts";
import { traitsOf } from "../../runtime/course-history/renames.ts";
import type { Redirect, Rename } from "../../runtime/contracts/course-history.ts";
import type { Bundle } from "../bundle/bundle.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import type { Past, Pasts } from "./pasts.ts";

interface Holder {
  readonly bundle: Bundle;
  readonly past: Past | undefined;
}

function formerNamesOf({ bundle, past }: Holder): Set<string> {
  const names = bundle.metadata.formerNames ?? past?.versions.map(({ name }) => name) ?? [];
  return new Set(names.filter((name) => name !== bundle.name));
}

const lastUnder = ({ past }: Holder, name: string): Past["versions"][number] | undefined =>
  past?.versions.find((version) => version.name === name);

function traitsOfHolder({ bundle: { course }, past }: Holder): string[] {
  const earlier = past?.versions.flatMap(({ outline }) => traitsOf({ outline })) ?? [];
  return [...earlier, ...traitsOf({ initialCode: course.initialCode, outline: outlineOf(course) })];
}

function tellingApart(holder: Holder, others: readonly Holder[]): Rename["shared"] {
  const [ours, theirs] = [new Set(traitsOfHolder(holder)), new Set(others.flatMap(traitsOfHolder))];
  return {
    ours: [...ours].filter((trait) => !theirs.has(trait)),
    theirs: [...theirs].filter((trait) => !ours.has(trait)),
  };
}

function redirectOf(holder: Holder, from: string): Redirect {
  const present = outlineOf(holder.bundle.course);
  const matches = matchChapters(lastUnder(holder, from)?.outline ?? present, present);
  // The last text to be published under the old name may have had more chapters than the last to be committed.
  const chapters = [...matches, ...[...present.keys()].slice(matches.length)];
  return { from, to: holder.bundle.name, chapters };
}

function reusedName({ bundle: { name } }: Holder, from: string): Diagnostic {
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
  /** For each former name, those that ask for evidence come first. */
  readonly renames: readonly Rename[];
  readonly redirects: readonly Redirect[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Settles whose each former name is. It goes to the tutorial that has it now, or else to the last to have had it. */
export function renamesOf(tutorials: readonly { readonly bundle: Bundle }[], pasts: Pasts): Renames {
  const holders = tutorials.map(({ bundle }) => ({ bundle, past: pasts.get(bundle.name) }));
  const formerHolders = new Map<string, Holder[]>();
  for (const holder of holders)
    for (const name of formerNamesOf(holder))
      formerHolders.set(name, [...(formerHolders.get(name) ?? []), holder]);

  const all = { renames: [] as Rename[], redirects: [] as Redirect[], diagnostics: [] as Diagnostic[] };
  for (const [from, former] of formerHolders) {
    const present = holders.find(({ bundle }) => bundle.name === from);
    const leftAt = (holder: Holder): number => lastUnder(holder, from)?.until ?? 0;
    // A tutorial that began as a branch of the present one is a copy of it, and never had its learners.
    const isCopy = ({ bundle, past }: Holder): boolean =>
      !bundle.metadata.formerNames && past?.base === present?.past?.base;
    const rivals = present
      ? [present, ...former.filter((holder) => !isCopy(holder))]
      : former.toSorted((a, b) => leftAt(b) - leftAt(a));
    const [owner, ...others] = rivals as [Holder, ...Holder[]];
    for (const holder of others) {
      const shared = tellingApart(
        holder,
        rivals.filter((rival) => rival !== holder),
      );
      all.renames.push({ from, to: holder.bundle.name, shared });
      if (present) all.diagnostics.push(reusedName(holder, from));
    }
    if (present) continue;
    all.renames.push({ from, to: owner.bundle.name });
    all.redirects.push(redirectOf(owner, from));
  }
  return all;
}

/** Those that can have folders: on Windows and macOS, `learn/Kite/` would be written over `learn/kite/`. */
export function withOwnFolders(redirects: readonly Redirect[], names: readonly string[]): Redirect[] {
  const folderOf = (name: string): string => name.normalize().toLowerCase();
  const taken = new Set(names.map(folderOf));
  return redirects.filter(({ from }) => !taken.has(folderOf(from)) && taken.add(folderOf(from)));
}
