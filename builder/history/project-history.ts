import { posix } from "node:path";
import type { EngineInfo } from "../../runtime/contracts/engines.ts";
import { fault, InputError } from "../common/diagnostic.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import type { Repository } from "../git/repository.ts";
import { requireCommit } from "../git/revisions.ts";
import { LIMITS, megabytes } from "../common/limits.ts";
import { readAlternatives } from "./alternatives.ts";
import { readAssets } from "./assets.ts";
import { readCredits } from "./credits.ts";
import { faultsOf, noting } from "../common/faults.ts";
import { notingGuesses, readText, type Folder } from "./folder.ts";
import { readLayout, workingFolder, type Layout } from "./layout.ts";
import { readLine } from "./commits.ts";
import { codeAlong, stepsOf, tagFaults, withFinalNewline } from "./steps.ts";
import type { Tutorial } from "./tutorial.ts";
import { branchWarnings, pathsInTree, pathWarnings } from "../git/windows-names.ts";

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

async function readChecks({ name, folder }: Layout, diagnostics: Diagnostic[]): Promise<Tutorial["checks"]> {
  const checks = new Map<string, string>();
  let total = 0;
  for (const path of folder.keys()) {
    const slug = /^checks\/(.+)\.py$/i.exec(path)?.[1];
    const source =
      slug &&
      (await noting(diagnostics, { file: `${name}/${path}` }, () =>
        readText(folder, path, notingGuesses(name, diagnostics)),
      ));
    if (slug && source !== undefined) checks.set(slug, source);
    total += source?.length ?? 0;
    if (total > LIMITS.notesBytes) {
      const message = `the checks come to more than ${megabytes(LIMITS.notesBytes)}`;
      throw fault({
        code: "checks-too-large",
        file: `${name}/checks`,
        message,
        hint: "move data into an asset",
      });
    }
  }
  return Object.fromEntries(checks);
}

async function readFiles({ name, folder, codePath }: Layout, textFolder: Folder, diagnostics: Diagnostic[]) {
  const read = <T>(path: string, work: () => Promise<T>): Promise<T | undefined> =>
    noting(diagnostics, { file: posix.join(name, path) }, work);
  const guessed = notingGuesses(name, diagnostics);
  return {
    text: await read(
      "tutorial.md",
      async () => (await readText(textFolder, "tutorial.md", guessed)) ?? missing("tutorial.md"),
    ),
    summary: await read("summary.md", () => readText(textFolder, "summary.md", guessed)),
    finalCode: await read(codePath, async () =>
      withFinalNewline((await readText(folder, codePath, guessed)) ?? missing(codePath)),
    ),
  };
}

/** Warnings for names that Windows cannot check out, but for those that `reported` already has an error for. */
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

/**
 * Everything that git knows of the tutorial at a revision. Faults that leave something to bundle come back as
 * diagnostics, so that those of the text can be reported in the same run; the rest throw an `InputError`.
 */
export async function readTutorial(
  repository: Repository,
  revision: string,
  { engines, workingDirectory, alternatives: pinned }: ReadOptions = {},
): Promise<{ tutorial: Tutorial; diagnostics: Diagnostic[] }> {
  const tip = await requireCommit(repository, revision);
  const layout = await readLayout(repository, tip, engines, workingDirectory === "all");
  const { name, metadata, engine, codePath } = layout;
  const diagnostics = [...layout.diagnostics];
  const placed = (): Diagnostic[] =>
    diagnostics.map((diagnostic) => ({ tutorial: name, file: name, ...diagnostic }));
  let files: Omit<Tutorial, keyof typeof NO_HISTORY> | undefined;
  try {
    const textFolder = workingDirectory === "text" ? workingFolder(repository, name) : layout.folder;
    const { text, summary, finalCode } = await readFiles(layout, textFolder, diagnostics);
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
    const { credits, diagnostics: creditFaults } = await readCredits(repository, line, name, assets);
    const { diagnostics: sideFaults, ...sides } = await readAlternatives(
      repository,
      line,
      layout,
      files.text,
      pinned,
    );
    diagnostics.push(...creditFaults, ...sideFaults);
    const sideBranches = Object.keys(sides.alternatives).filter((side) => !/[~^:{]/.test(side));
    diagnostics.push(...branchWarnings(sideBranches));
    const history = { initialCode: code[0] ?? "", finalCode, steps: stepsOf(line, code), ...sides, credits };
    return { tutorial: { ...files, ...history }, diagnostics: placed() };
  } catch (error) {
    diagnostics.push(...faultsOf(error));
    throw files ? new IncompleteTutorial(placed(), { ...files, ...NO_HISTORY }) : new InputError(placed());
  }
}
