import type { EngineInfo } from "../../runtime/contracts/engines.ts";
import { fault, InputError } from "../common/diagnostic.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import type { Repository } from "../git/repository.ts";
import { requireCommit } from "../git/revisions.ts";
import { LIMITS, megabytes } from "../common/limits.ts";
import { faultsOf } from "../common/faults.ts";
import { branchWarnings, pathsInTree, pathWarnings } from "../git/windows-names.ts";
import { withRepository } from "../git/open.ts";
import { loadConfigFor } from "../config/load.ts";
import { readAlternatives } from "./alternatives.ts";
import { readAssets } from "./assets.ts";
import { readCredits } from "./credits.ts";
import { readText } from "./folder.ts";
import { workingFolder, readLayout, type Layout } from "./layout.ts";
import { readLine } from "./commits.ts";
import { stepsOf, tagFaults, withFinalNewline, codeAlong } from "./steps.ts";
import type { Asset, Credit, Step, Tutorial } from "./tutorial.ts";

export interface ReadOptions {
  /** Defaults to the built-in ones. */
  readonly engines?: readonly EngineInfo[];
  /** What to take from the working directory instead of the tip: the text and summary, or every file. */
  readonly workingDirectory?: "text" | "all";
  /** The commit of each side branch, as a release recorded it. */
  readonly alternatives?: Readonly<Record<string, string>>;
}

/** The history or the code could not be read. `rest` has no steps, but its text and assets can still be checked. */
export class IncompleteTutorial extends InputError {
  constructor(
    diagnostics: readonly Diagnostic[],
    readonly rest: Tutorial,
  ) {
    super(diagnostics);
  }
}

const NO_HISTORY = {
  initialCode: "",
  finalCode: "",
  steps: [],
  alternatives: {},
  alternativeTips: {},
  credits: [],
};

function missing(name: string): never {
  throw fault({
    code: "missing-file",
    message: "every tutorial needs this file",
    hint: `add ${name} and commit it`,
  });
}

async function readChecks(layout: Layout, diagnostics: Diagnostic[]): Promise<Tutorial["checks"]> {
  const checks = new Map<string, string>();
  let total = 0;
  for (const path of layout.folder.keys()) {
    const slug = /^checks\/(.+)\.py$/i.exec(path)?.[1];
    const source = slug && (await readText(layout, path, diagnostics));
    if (slug && source !== undefined) checks.set(slug, source);
    total += source?.length ?? 0;
    if (total > LIMITS.notesBytes) {
      const message = `the checks come to more than ${megabytes(LIMITS.notesBytes)}`;
      throw fault({
        code: "checks-too-large",
        file: `${layout.name}/checks`,
        message,
        hint: "move data into an asset",
      });
    }
  }
  return Object.fromEntries(checks);
}

/** Warnings for names that Windows cannot check out, except those with an error in `reported`. */
async function nameWarnings(
  repository: Repository,
  tip: string,
  onDisk: Layout | undefined,
  reported: readonly Diagnostic[],
): Promise<Diagnostic[]> {
  const paths = onDisk
    ? [...onDisk.folder.keys()].map((path) => `${onDisk.name}/${path}`)
    : await pathsInTree(repository, (await repository.readCommit(tip)).tree);
  const refused = reported.flatMap(({ severity, file }) => (severity === "error" && file ? `${file}/` : []));
  return pathWarnings(paths).filter(
    ({ file = "" }) => !refused.some((path) => path.startsWith(`${file.normalize()}/`)),
  );
}

/** Typed arrays cannot be frozen, so the bytes of assets are left as they are. */
function deepFreeze<T>(value: T): T {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
  Object.values(value).forEach(deepFreeze);
  return Object.freeze(value);
}

/** Opens a repository, reads one history with the engines of its config, and closes it. */
export function readFromPath(repositoryPath: string, revision: string): Promise<ProjectHistory> {
  return withRepository(repositoryPath, async (repository) =>
    ProjectHistory.read(repository, revision, { engines: (await loadConfigFor(repository)).engines }),
  );
}

/** A tutorial's history as of one commit. Every `Tutorial` is read by this class. It holds nothing open. */
export class ProjectHistory {
  private constructor(
    readonly tutorial: Tutorial,
    /** The faults that did not stop the reading. They may include errors. */
    readonly diagnostics: readonly Diagnostic[],
  ) {}

  /** Reads the tutorial at a branch, tag or commit, and freezes it. Throws an `InputError` if it cannot be read. */
  static async open(repositoryPath: string, revision: string = "HEAD"): Promise<ProjectHistory> {
    return deepFreeze(await readFromPath(repositoryPath, revision));
  }

  /**
   * Reads from a repository that is already open. Faults that leave something to bundle become `diagnostics`, so
   * that those of the text can be reported in the same run; the rest throw an `InputError`.
   * @internal
   */
  static async read(
    repository: Repository,
    revision: string,
    { engines, workingDirectory, alternatives: pinned }: ReadOptions = {},
  ): Promise<ProjectHistory> {
    const tip = await requireCommit(repository, revision);
    const layout = await readLayout(repository, tip, engines, workingDirectory === "all");
    const { name, metadata, engine, codePath } = layout;
    const diagnostics = [...layout.diagnostics];
    const placed = (): Diagnostic[] =>
      diagnostics.map((diagnostic) => ({ tutorial: name, file: name, ...diagnostic }));
    let files: Omit<Tutorial, keyof typeof NO_HISTORY> | undefined;
    try {
      const folder = workingDirectory === "text" ? workingFolder(repository, name) : layout.folder;
      const text = await readText({ name, folder }, "tutorial.md", diagnostics, missing);
      const summary = await readText({ name, folder }, "summary.md", diagnostics);
      const finalCode = await readText(layout, codePath, diagnostics, missing);
      const { assets, wheels, diagnostics: assetFaults } = await readAssets(layout);
      diagnostics.push(...assetFaults);
      const onDisk = workingDirectory === "all" ? layout : undefined;
      diagnostics.push(...(await nameWarnings(repository, tip, onDisk, assetFaults)));
      const checks = await readChecks(layout, diagnostics);
      if (text !== undefined)
        files = { name, tip, metadata, engine, codePath, text, summary, assets, checks, wheels };
      const line = await readLine(repository, tip);
      diagnostics.push(...tagFaults(line));
      if (files === undefined || finalCode === undefined) throw new InputError([]);

      const code = await codeAlong(repository, line, layout);
      const { credits, diagnostics: laterFaults } = await readCredits(repository, line, name, assets);
      const sides = await readAlternatives(repository, line, layout, files.text, laterFaults, pinned);
      diagnostics.push(...laterFaults);
      const sideBranches = Object.keys(sides.alternatives).filter((side) => !/[~^:{]/.test(side));
      diagnostics.push(...branchWarnings(sideBranches));
      const ends = { initialCode: code[0] ?? "", finalCode: withFinalNewline(finalCode) };
      const steps = stepsOf(line, code);
      return new ProjectHistory({ ...files, ...ends, steps, ...sides, credits }, placed());
    } catch (error) {
      diagnostics.push(...faultsOf(error));
      throw files ? new IncompleteTutorial(placed(), { ...files, ...NO_HISTORY }) : new InputError(placed());
    }
  }

  /** The slugs of the main line's steps, oldest first. */
  get slugs(): string[] {
    return this.tutorial.steps.map(({ slug }) => slug);
  }

  /** The step tagged `{#slug}`: on the main line or, failing that, on a side branch. */
  step(slug: string): Step | undefined {
    const { steps, alternatives } = this.tutorial;
    const all = [steps, ...Object.values(alternatives)].flat();
    return all.find((step) => step.slug.normalize() === slug.normalize());
  }

  /** The asset at a path within the tutorial's folder, such as `project-assets/cat.png`. */
  asset(path: string): Asset | undefined {
    return this.tutorial.assets.find((asset) => asset.path === path.normalize());
  }

  /** The credits of the asset at that path, oldest first. */
  creditsFor(path: string): Credit[] {
    return this.tutorial.credits.filter(({ paths }) => paths.includes(path.normalize()));
  }
}
