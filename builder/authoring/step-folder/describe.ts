import { posix } from "node:path";
import { fault } from "../../common/diagnostic.ts";
import type { Diagnostic } from "../../../runtime/contracts/diagnostic.ts";
import type { Commit, Repository } from "../../git/repository.ts";
import { isRegularFile } from "../../git/trees.ts";
import { readCredits } from "../../history/credits.ts";
import { pathWarnings } from "../../git/windows-names.ts";
import { authorOf } from "../../git/write/identity.ts";
import { isBranchName, isInnerPath } from "../../git/names.ts";
import type { TreeFile } from "../../git/objects.ts";
import { changesBetween, type FileChanges } from "../../git/write/trees.ts";
import { withPlainTag } from "../../history/commits.ts";
import { sideBranchesOf, fileIn, type History, type Snapshot } from "../../history/snapshots.ts";
import { isJunkFile } from "./contents.ts";
import { MANIFEST, messageOf, STEPS_FOLDER, type Entry, type Manifest } from "./manifest.ts";

export interface Description {
  readonly manifest: Omit<Manifest, "version">;
  /** The id of each file's content, by its path in the step folder. An empty file may have none. */
  readonly files: ReadonlyMap<string, string | undefined>;
  readonly warnings: readonly Diagnostic[];
}

/** Only the last version of these files is exported: drafts would clutter the folder, and are never built. */
const PROSE = /^(tutorial|summary)\.md$/i;

/** Splits a message into `step` and `message` if import would rebuild it exactly; otherwise keeps it whole. */
function headingOf({ commit, slug }: Snapshot, isBase: boolean, isRepeat: boolean): Entry {
  const tag = isBase ? "{base}" : slug && !isRepeat ? `{#${slug}}` : undefined;
  if (!tag) return { message: commit.message };
  const entry = {
    ...(isBase ? { base: true } : { step: slug }),
    message: withPlainTag(commit.message).slice(tag.length).replace(/^ /, "") || undefined,
  };
  return isBase || messageOf(entry) === `${withPlainTag(commit.message)}\n`
    ? entry
    : { message: commit.message };
}

class Describer {
  readonly files = new Map<string, string | undefined>();
  readonly warnings: Diagnostic[] = [];
  /** The paths in use, keyed in lower case and NFC, since some file systems ignore both differences. */
  private readonly taken = new Map<string, string>();
  private kept = 0;

  constructor(
    private readonly repository: Repository,
    private readonly history: History,
    /** Commits that a merge brought in, with the assets that they credit. */
    private readonly mergedCredits: readonly { commit: Commit; paths: readonly string[] }[],
  ) {}

  /** The manifest entries for each commit: any merged credits, then the commit itself. */
  async entriesOf(
    steps: readonly Snapshot[],
    start: Snapshot | undefined,
    folder: string,
  ): Promise<Entry[][]> {
    const all: Entry[][] = [];
    const digits = Math.max(2, String(steps.length).length);
    let [parent, number] = [start, start ? 1 : 0];
    for (const [index, step] of steps.entries()) {
      const isRepeat = steps.findIndex(({ slug }) => slug === step.slug) < index;
      const entry = headingOf(step, !parent, isRepeat);
      const code = await fileIn(this.repository, step, step.codePath);
      if (!parent || step.slug || step.code !== parent.code) {
        const name = (parent ? (step.slug ?? "untagged") : "base")
          .replace(/[^\p{L}\p{N}_-]+/gu, "-")
          .slice(0, 50);
        entry.code = `${folder}${String(number++).padStart(digits, "0")}-${name}${posix.extname(step.codePath)}`;
        this.files.set(entry.code, code?.id);
      }
      const changes = new Map(await changesBetween(this.repository, parent?.folderTree, step.folderTree));
      for (const path of [step.codePath, parent?.codePath ?? ""]) changes.delete(path);
      const credits = step.commit.parents.length > 1 ? await this.creditsFrom(changes) : [];
      all.push([...credits, { ...entry, ...(await this.place(changes)), ...authorOf(step.commit.bytes) }]);
      parent = step;
    }
    return all;
  }

  /** The folder's history is a straight line, so a credit from a merged branch gets an entry before the merge. */
  private async creditsFrom(changes: Map<string, TreeFile | undefined>): Promise<Entry[]> {
    const entries: Entry[] = [];
    for (const { commit, paths } of this.mergedCredits) {
      const own = new Map([...changes].filter(([path]) => paths.includes(path.normalize())));
      for (const path of own.keys()) changes.delete(path);
      const message = commit.message.replace(/^\{/, "Merged {");
      if (own.size > 0) entries.push({ message, ...(await this.place(own)), ...authorOf(commit.bytes) });
    }
    return entries;
  }

  /** Files as they are at the tip keep their own paths, as far as they can; other versions go below steps/. */
  private async place(changes: FileChanges): Promise<Pick<Entry, "assets" | "earlier" | "remove">> {
    const [assets, earlier, remove]: [string[], [string, string][], string[]] = [[], [], []];
    for (const [path, file] of changes) {
      const shown = `${this.history.layout.name}/${path}`;
      if (path.split("/").some(isJunkFile)) continue;
      if (!isInnerPath(path)) {
        throw fault({
          code: "unsafe-name",
          file: shown,
          message: "this name is not safe to write to a disk",
          hint: "rename it throughout the history",
        });
      }
      if (!file) remove.push(path);
      else if (!isRegularFile(file)) {
        this.warnings.push({
          severity: "warning",
          code: "not-a-file",
          file: shown,
          message: "this link or submodule was left out",
        });
      } else if (
        file.id === (await fileIn(this.repository, this.history.tip, path))?.id &&
        this.claim(path)
      ) {
        this.files.set(path, file.id);
        assets.push(path);
      } else if (!PROSE.test(path)) {
        const keptAt = `${STEPS_FOLDER}earlier/${++this.kept}/${posix.basename(path)}`;
        this.files.set(keptAt, file.id);
        earlier.push([path, keptAt]);
      }
    }
    return {
      ...(assets.length > 0 && { assets }),
      ...(earlier.length > 0 && { earlier: Object.fromEntries(earlier) }),
      ...(remove.length > 0 && { remove }),
    };
  }

  private claim(path: string): boolean {
    const key = path.normalize().toLowerCase();
    if (key === MANIFEST || `${key}/`.startsWith(STEPS_FOLDER)) return false;
    if (!this.taken.has(key)) this.taken.set(key, path);
    return this.taken.get(key) === path;
  }
}

/** The step folder that stands for a history and its side branches. */
export async function describeHistory(
  repository: Repository,
  history: History,
  branch?: string,
): Promise<Description> {
  const { line, layout } = history;
  const commits = line.map(({ commit }) => commit);
  const assets = [...layout.folder.keys()].map((path) => ({ path, bytes: new Uint8Array() }));
  const { credits } = await readCredits(repository, commits, layout.name, assets);
  const merged = credits.filter((credit) => !commits.some(({ id }) => id === credit.commit));
  const mergedCredits = await Promise.all(
    merged.map(async ({ commit, paths }) => ({ commit: await repository.readCommit(commit), paths })),
  );
  const describer = new Describer(repository, history, mergedCredits);
  const entries = await describer.entriesOf(line, undefined, STEPS_FOLDER);

  const alternatives: NonNullable<Manifest["alternatives"]> = {};
  for (const [index, { revision, fork, steps }] of (await sideBranchesOf(repository, history)).entries()) {
    const from = fork && entries[line.indexOf(fork)]?.at(-1);
    if (!from || !isBranchName(revision)) {
      const message = `the alternative ${revision} is not a branch off this history, so it was left out`;
      describer.warnings.push({ severity: "warning", code: "alternative-left", message });
      continue;
    }
    const own = await describer.entriesOf(steps, fork, `${STEPS_FOLDER}alternative-${index + 1}/`);
    alternatives[revision] = { from: from.step ?? (from.label ??= `fork-${index + 1}`), steps: own.flat() };
  }
  const manifest = {
    name: layout.name,
    branch,
    codeFile: posix.basename(layout.codePath),
    steps: entries.flat(),
    ...(Object.keys(alternatives).length > 0 && { alternatives }),
  };
  const { files, warnings } = describer;
  warnings.push(...pathWarnings([...files.keys()].map((path) => `${layout.name}/${path}`)));
  return { manifest, files, warnings };
}
