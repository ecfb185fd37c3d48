import { gitFile, type Location } from "./locate.ts";

/** The remote that a branch tracks, else `origin`, else the only one. Read from the file, since git may be absent. */
export function remoteOf({ commonDir }: Location, branch: string): string | undefined {
  const sections = gitFile(commonDir, "config").split(/^\s*(?=\[)/m);
  const remotes = sections.flatMap((section) => /^\[remote "(.+?)"\]/i.exec(section)?.[1] ?? []);
  const own = sections.filter((section) => section.startsWith(`[branch "${branch}"]`)).join("");
  const tracked = /^\s*remote\s*=\s*(\S+)/im.exec(own)?.[1];
  const only = new Set(remotes).size === 1 ? remotes[0] : undefined;
  return [tracked, "origin"].find((name) => name !== undefined && remotes.includes(name)) ?? only;
}
