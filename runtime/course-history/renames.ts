import { fingerprint } from "../text/fingerprint.ts";
import type { Outline, Rename } from "../contracts/course-history.ts";

interface Evidence {
  readonly title?: string;
  readonly initialCode?: string;
  readonly slugs?: readonly string[];
  readonly outline?: Outline;
}

/** The titles, slugs and starting code by which saved work is matched to a tutorial that shared its name. */
export function traitsOf({ title, initialCode, slugs = [], outline = [] }: Evidence): string[] {
  return [
    ...[title ?? [], outline.map((chapter) => chapter.title)].flat().map((text) => `title ${text}`),
    ...[...slugs, ...outline.flatMap((chapter) => chapter.slugs)].map((slug) => `step ${slug}`),
    ...(initialCode === undefined ? [] : [`start ${fingerprint(initialCode)}`]),
  ];
}

/** The present name of the tutorial whose work, with these traits, was saved under `name`. */
export function presentName(
  renames: readonly Rename[] | undefined,
  name: string,
  traits: readonly string[],
): string {
  const hasAny = (wanted: readonly string[]): boolean => wanted.some((trait) => traits.includes(trait));
  const applies = ({ from, shared }: Rename): boolean =>
    from === name && (!shared || (hasAny(shared.ours) && !hasAny(shared.theirs)));
  return renames?.find(applies)?.to ?? name;
}

/**
 * The names whose work is to be moved before the tutorial `name` opens: its own former names, and those that
 * another tutorial has reused, so that it does not open work saved on the earlier one.
 */
export function namesToClear(renames: readonly Rename[] | undefined, name: string): string[] {
  return [...new Set(renames?.filter(({ to, shared }) => to === name || shared).map(({ from }) => from))];
}
