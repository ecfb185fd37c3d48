import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import { LIMITS } from "../common/limits.ts";
import { faultsOf } from "../common/faults.ts";
import type { Repository } from "./repository.ts";
import { isFolder } from "./trees.ts";

/** Windows allows a path 259 characters, and the folder of the clone needs some of them. */
const LONGEST_PATH = 200;
const DEVICE = /^(con|conin\$|conout\$|prn|aux|nul|(?:com|lpt)[\d¹²³]) *(?:\.|$)/i;

/** Why Windows cannot have a file or folder of this name, if it cannot. */
export function windowsProblem(name: string): string | undefined {
  const device = DEVICE.exec(name)?.[1];
  if (device) return `Windows keeps the name ${device.toUpperCase()} for a device, with any extension`;
  const [character] = /[<>:"\\|?*]/.exec(name) ?? [];
  if (character) return `Windows allows no ${character} in a name`;
  if ([...name].some((letter) => letter < " ")) return "Windows allows no control character in a name";
  if (/[. ]$/.test(name)) return `Windows allows no name to end in a ${name.endsWith(".") ? "dot" : "space"}`;
  return /^git~1$/i.test(name) ? "Windows takes this name for .git" : undefined;
}

/** A key that is equal for two names that are one file on Windows or macOS. Neither treats ß as SS. */
function caseFolded(path: string): string {
  const upper = (letter: string): string => (letter.toUpperCase().length > 1 ? letter : letter.toUpperCase());
  return path.normalize("NFC").replace(/\p{Ll}/gu, upper);
}

function clash(path: string, twin: string): string {
  return path.normalize() === twin.normalize()
    ? "another name differs only in how its accents are encoded, and macOS takes the two for one"
    : `${twin} differs only in letter case, and Windows and macOS take the two for one`;
}

/** The reason for each path at fault. A folder at fault is given once, in place of all that it holds. */
function problemsAmong(paths: Iterable<string>): Map<string, string> {
  const problems = new Map<string, string>();
  const spellings = new Map<string, string>();
  for (const whole of paths) {
    let path = "";
    for (const name of whole.split("/")) {
      path = path ? `${path}/${name}` : name;
      const key = caseFolded(path);
      const twin = spellings.get(key) ?? path;
      spellings.set(key, twin);
      const problem =
        windowsProblem(name) ??
        (twin === path ? undefined : clash(path, twin)) ??
        (path.length > LONGEST_PATH
          ? `the path has ${path.length} characters, and Windows allows 259 with those of the clone's own folder`
          : undefined);
      if (problem === undefined) continue;
      problems.set(path, problem);
      break;
    }
  }
  return problems;
}

/** A warning for each of a branch's paths that cannot be checked out on every system. */
export function pathWarnings(paths: Iterable<string>): Diagnostic[] {
  return [...problemsAmong(paths)].slice(0, LIMITS.errors).map(([file, problem]) => ({
    severity: "warning",
    code: "unportable-name",
    file,
    message: `this cannot be checked out everywhere: ${problem}`,
    hint:
      file.length > LONGEST_PATH
        ? `shorten the path to ${LONGEST_PATH} characters or fewer`
        : "rename it, with `git mv` if it is committed",
  }));
}

/** Warnings by branch, as for paths, since git keeps each in a file of its name. `others` are the repository's branches. */
export function branchProblems(
  branches: readonly string[],
  others: Iterable<string>,
): Map<string, Diagnostic> {
  const rest = [...others].filter((name) => !branches.includes(name));
  const problems = [...problemsAmong([...rest, ...branches])];
  const warnings = branches.flatMap((branch): [string, Diagnostic][] => {
    const [, problem] = problems.find(([path]) => `${branch}/`.startsWith(`${path}/`)) ?? [];
    if (problem === undefined) return [];
    const message = `the branch ${branch} cannot be fetched everywhere: ${problem}`;
    const hint = "rename it with `git branch -m OLD NEW`, and wherever index.yaml or a tutorial names it";
    return [[branch, { severity: "warning", code: "unportable-name", message, hint }]];
  });
  return new Map(warnings);
}

export function branchWarnings(branches: readonly string[], others: Iterable<string> = []): Diagnostic[] {
  return [...branchProblems(branches, others).values()];
}

/**
 * The paths in a tree, nearest the top first and as many as a tutorial may have. Those that are never published
 * count too, since one bad name anywhere stops a checkout.
 */
export async function pathsInTree(repository: Repository, tree: string): Promise<string[]> {
  const paths: string[] = [];
  const folders = [{ prefix: "", id: tree }];
  for (const { prefix, id } of folders) {
    // A folder that cannot be read is reported by whatever needs its files.
    const entries = await repository.readTree(id).catch((error: unknown) => void faultsOf(error));
    for (const entry of entries ?? []) {
      const path = prefix + entry.name;
      if (paths.push(path) >= LIMITS.files) return paths;
      if (isFolder(entry) && path.length <= LONGEST_PATH) folders.push({ prefix: `${path}/`, id: entry.id });
    }
  }
  return paths;
}
