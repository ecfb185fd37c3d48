import { basename, posix } from "node:path";
import { nearest } from "../../../runtime/text/nearest.ts";
import { InputError } from "../../common/diagnostic.ts";
import type { Diagnostic } from "../../../runtime/contracts/diagnostic.ts";
import { encodingNotes } from "../../history/encoding.ts";
import { readContents } from "./contents.ts";
import {
  MANIFEST,
  messageOf,
  parseManifest,
  STEPS_FOLDER,
  type Entry,
  type FaultAt,
  type Place,
} from "./manifest.ts";

export interface PlannedCommit {
  /** What `from` calls it: its label, its slug, or `base`. */
  readonly label?: string;
  readonly message: string;
  readonly author?: string;
  readonly date?: string;
  /** By path within the tutorial's folder. `undefined` deletes the file. */
  readonly changes: ReadonlyMap<string, Uint8Array | undefined>;
}

export interface PlannedTutorial {
  readonly name: string;
  readonly branch: string;
  readonly commits: readonly PlannedCommit[];
  /** `after` is the index of the commit that the side branch leaves from. */
  readonly sideBranches: readonly { branch: string; after: number; commits: readonly PlannedCommit[] }[];
  /** The files of the step folder that the commits were made from. */
  readonly sources: readonly string[];
  readonly warnings: readonly Diagnostic[];
}

/** Turns a manifest's entries into commits, gathering every fault on the way. */
class Planner {
  readonly faults: Diagnostic[] = [];
  readonly unused: Set<string>;
  private readonly codeByStem = new Map<string, string[]>();

  constructor(
    private readonly contents: ReadonlyMap<string, Uint8Array>,
    private readonly codeFile: string,
    private readonly faultAt: FaultAt,
  ) {
    this.unused = new Set([...contents.keys()].filter((path) => path !== MANIFEST));
    for (const path of contents.keys()) {
      if (posix.dirname(path) + "/" !== STEPS_FOLDER) continue;
      const stem = posix.parse(path).name.normalize();
      for (const key of new Set([stem, stem.replace(/^\d+-/, "")])) {
        this.codeByStem.set(key, [...(this.codeByStem.get(key) ?? []), path]);
      }
    }
  }

  plan(entry: Entry, place: Place): PlannedCommit {
    const changes = new Map<string, Uint8Array | undefined>();
    const code = entry.code ?? this.codePathOf(entry, place);
    if (code) changes.set(this.codeFile, this.take(code, [...place, "code"]));
    else if (entry.base) changes.set(this.codeFile, new Uint8Array());
    for (const path of entry.remove ?? []) changes.set(path, undefined);
    entry.assets?.forEach((listed, index) => {
      const inside = this.contents.has(listed)
        ? []
        : [...this.contents.keys()].filter((path) => path.startsWith(`${listed}/`));
      for (const path of inside.length > 0 ? inside : [this.spelling(listed)]) {
        changes.set(path, this.take(path, [...place, "assets", index]));
      }
    });
    for (const [path, keptAt] of Object.entries(entry.earlier ?? {})) {
      changes.set(path, this.take(keptAt, [...place, "earlier", path]));
    }
    const label = entry.label ?? entry.step ?? (entry.base ? "base" : undefined);
    return { label, message: messageOf(entry), author: entry.author, date: entry.date, changes };
  }

  /** A name with accents may be on disk in the other Unicode form. */
  private spelling(path: string): string {
    return (
      [path, path.normalize("NFC"), path.normalize("NFD")].find((form) => this.contents.has(form)) ?? path
    );
  }

  private take(path: string, place: Place): Uint8Array | undefined {
    const bytes = this.contents.get(this.spelling(path));
    this.unused.delete(this.spelling(path));
    if (bytes) return bytes;
    const near = nearest(path, this.contents.keys());
    const hint = near ? `did you mean ${near}?` : `paths start from the folder that holds ${MANIFEST}`;
    this.faults.push(this.faultAt(place, { code: "missing-file", message: `there is no ${path}`, hint }));
    return undefined;
  }

  private codePathOf({ base, step }: Entry, place: Place): string | undefined {
    const stem = base ? "base" : step;
    if (stem === undefined) return undefined;
    const found = this.codeByStem.get(stem.normalize()) ?? [];
    if (found.length > 1) {
      const message = `both ${found.join(" and ")} could be the code of ${stem}`;
      this.faults.push(
        this.faultAt(place, { code: "ambiguous-code", message, hint: "choose one with code:" }),
      );
    }
    return found[0] ?? (base ? undefined : `${STEPS_FOLDER}${stem}${posix.extname(this.codeFile)}`);
  }
}

/** Without `codeFile`, the steps' own extension says what the program is called. */
function codeFileOf(paths: Iterable<string>): string {
  const extensions = [...paths].flatMap((path) => /^steps\/[^/.][^/]*(\.\w+)$/.exec(path)?.[1] ?? []);
  return `code${extensions.includes(".py") ? ".py" : (extensions[0] ?? ".py")}`;
}

function orderFaults(entries: readonly Entry[], place: Place, faultAt: FaultAt): Diagnostic[] {
  const slugs = entries.map(({ step }) => step);
  return entries.flatMap(({ base, step }, index) => {
    const at = [...place, index];
    if (base && (index > 0 || step || place.length > 1)) {
      const message = "only the tutorial's first entry can be the base, and it is not a step";
      return faultAt(at, { code: "misplaced-base", message, hint: 'remove "base: true" here' });
    }
    if (step === undefined || slugs.indexOf(step) === index) return [];
    return faultAt(at, {
      code: "repeated-slug",
      message: `${step} is listed twice`,
      hint: "rename one of them",
    });
  });
}

/** Reads a step folder as the commits that it stands for. */
export function readStepFolder(folder: string): PlannedTutorial {
  const unsafe: Diagnostic[] = [];
  const contents = readContents(folder, unsafe);
  const shown = (path: string): string => `${basename(folder)}/${path}`;
  const saved = contents.get(MANIFEST) ?? new Uint8Array();
  const { manifest, faultAt } = parseManifest(saved, shown(MANIFEST));
  const codeFile = manifest.codeFile ?? codeFileOf(contents.keys());
  const planner = new Planner(contents, codeFile, faultAt);
  const planAll = (entries: readonly Entry[], place: Place): PlannedCommit[] => {
    planner.faults.push(...orderFaults(entries, place, faultAt));
    return entries.map((entry, index) => planner.plan(entry, [...place, index]));
  };

  const commits = planAll(manifest.steps, ["steps"]);
  if (!manifest.steps[0]?.base) commits.unshift(planner.plan({ base: true, message: "Start" }, ["steps"]));
  const leftOver = [...planner.unused].filter((path) => !path.startsWith(STEPS_FOLDER) && path !== codeFile);
  if (leftOver.length > 0) commits.push(planner.plan({ message: "Add the text", assets: leftOver }, []));

  const labels = commits.map(({ label }) => label);
  const sideBranches = Object.entries(manifest.alternatives ?? {}).map(([branch, { from, steps }]) => {
    const after = labels.lastIndexOf(from);
    if (after < 0) {
      const known = labels.filter((label) => label !== undefined);
      const hint = `did you mean ${nearest(from, known, Infinity)}?`;
      const message = `there is no step ${from} to branch off from`;
      planner.faults.push(faultAt(["alternatives", branch, "from"], { code: "unknown-slug", message, hint }));
    }
    return { branch, after, commits: planAll(steps, ["alternatives", branch, "steps"]) };
  });
  if (planner.faults.length > 0) throw new InputError([...planner.faults, ...unsafe]);

  const warnings = [...planner.unused].map((path): Diagnostic => ({
    severity: "warning",
    code: "unused-file",
    file: shown(path),
    message: `no entry of ${MANIFEST} uses this file, so it was left out`,
    hint: "list it or delete it",
  }));
  warnings.push(...unsafe, ...encodingNotes(shown(MANIFEST), saved));
  const name = manifest.name ?? basename(folder);
  const sources = [...contents.keys()].filter((path) => !planner.unused.has(path));
  const branch = manifest.branch ?? name.replace(/\s+/g, "-");
  return { name, branch, commits, sideBranches, sources, warnings };
}
