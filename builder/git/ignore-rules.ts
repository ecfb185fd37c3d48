import * as fs from "node:fs";
import { join } from "node:path";
import { gitFile, type Location } from "./locate.ts";
import { tryGit } from "./program.ts";

/** Knows `.gitignore` and `info/exclude`, but not which rule matched. */
async function ignoredWithoutGit(dir: string, paths: readonly string[]): Promise<Map<string, string>> {
  const { isIgnored } = await import("isomorphic-git");
  const rules = new Map<string, string>();
  for (const filepath of paths) {
    if (await isIgnored({ fs, dir, filepath }).catch(() => false)) rules.set(filepath, "a rule of git's");
  }
  return rules;
}

/** For each path below `folder` that git ignores, the rule that says so. A file in git's index is not ignored. */
export async function ignoreRules(folder: string, paths: readonly string[]): Promise<Map<string, string>> {
  if (paths.length === 0) return new Map();
  const result = await tryGit(folder, ["check-ignore", "--verbose", "-z", "--stdin"], {
    // This command refuses the setting for literal paths; "./" keeps a leading colon from being read as magic.
    env: { GIT_LITERAL_PATHSPECS: "0" },
    input: paths.map((path) => `./${path}\0`).join(""),
  });
  if (!result) return ignoredWithoutGit(folder, paths);
  const matches = [...result.stdout.matchAll(/([^\0]*)\0(\d+)\0([^\0]*)\0\.\/([^\0]*)\0/g)];
  return new Map(
    matches.flatMap(([, source, line, pattern = "", path = ""]) =>
      pattern.startsWith("!") ? [] : [[path, `"${pattern}" at ${source}:${line}`]],
    ),
  );
}

/** Adds the missing patterns to `info/exclude`, which applies to every branch of this clone. */
export function excludeLocally({ commonDir }: Location, patterns: readonly string[]): void {
  const folder = join(commonDir, "info");
  const present = gitFile(folder, "exclude").split(/\r?\n/);
  const missing = patterns.filter((pattern) => !present.includes(pattern));
  if (missing.length === 0) return;
  fs.mkdirSync(folder, { recursive: true });
  fs.appendFileSync(join(folder, "exclude"), `\n${missing.join("\n")}\n`);
}
