import { askGit } from "../program.ts";
import type { Destination } from "./destination.ts";
import type { Signatures } from "./objects.ts";

/** The author of commits for which nobody is named. Git allows an empty address. */
export const NOBODY = "Stepbook <>";

/** A commit header's value for `Name <address>` at an ISO date, keeping its time zone. */
export function signature(person: string, date: string): string {
  const zone = /([+-]\d\d):?(\d\d)$/.exec(date)?.slice(1).join("") ?? "+0000";
  return `${person} ${Math.floor(Date.parse(date) / 1000)} ${zone}`;
}

/** The reverse of `signature`, for a commit's author. */
export function authorOf(commit: Buffer): { author: string; date: string } | undefined {
  const header = /\nauthor ([^<>\n]*?) ?(<[^<>\n]*>) (\d{1,11}) ([+-])([01]\d)([0-5]\d)\n/;
  const [, name, address, seconds, sign, hours, minutes] = header.exec(commit.toString()) ?? [];
  if (!address) return undefined;
  const offset = Number(`${sign}1`) * (Number(hours) * 3600 + Number(minutes) * 60);
  const local = new Date((Number(seconds) + offset) * 1000).toISOString().slice(0, 19);
  return { author: `${name} ${address}`, date: `${local}${sign}${hours}:${minutes}` };
}

/** The current user and time, or `NOBODY` if git has not been told the user's name. */
export async function currentSignatures({ folder }: Destination): Promise<Signatures> {
  const ask = async (variable: string): Promise<string> => {
    const { ok, stdout } = await askGit(folder, ["var", variable]);
    return ok ? stdout.trim() : signature(NOBODY, new Date().toISOString());
  };
  const [author, committer] = await Promise.all([ask("GIT_AUTHOR_IDENT"), ask("GIT_COMMITTER_IDENT")]);
  return { author, committer };
}

/** Writes a commit by the current user, dated now. */
export async function commitNow(
  destination: Destination,
  tree: string,
  parents: readonly string[],
  message: string,
): Promise<string> {
  return destination.objects.commit({ tree, parents, ...(await currentSignatures(destination)), message });
}

export async function configuredEditor({ folder }: Destination): Promise<string> {
  return (await askGit(folder, ["config", "core.editor"])).stdout.trim();
}
