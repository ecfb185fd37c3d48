import { existsSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "../../runtime/text/decode.ts";
import { NO_CACHE, type Cache } from "../cache/cache.ts";
import { fault } from "../common/diagnostic.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import type { Repository } from "../git/repository.ts";
import { adviceIfShallow, requireCommit } from "../git/revisions.ts";
import { readCommittedFile } from "../git/trees.ts";
import { LIMITS } from "../common/limits.ts";
import { RECIPES_BRANCH } from "../common/recipes-branch.ts";
import { faultsOf, rethrowAt } from "../common/faults.ts";
import { branchProblems } from "../git/windows-names.ts";
import { encodingNotes } from "./encoding.ts";
import { readFromDisk } from "./folder.ts";
import type { Listed } from "./index-file.ts";

export const INDEX_SOURCES = ["WORKING_DIRECTORY", "RECIPES_TIP"] as const;

/** Which tutorials to take: those of a release, some revisions, or else those of `index.yaml`. */
export interface Selection {
  readonly repositoryPath?: string;
  readonly fromRelease?: string;
  readonly tipRevision?: readonly string[];
  /** Defaults to the working directory if it has an `index.yaml`. */
  readonly indexSource?: (typeof INDEX_SOURCES)[number];
}

export interface CatalogueEntry extends Partial<Listed> {
  readonly revision: string;
  readonly tip: string;
  /** The index that lists it, at `line`, under the name `title`. A revision that is named directly has none. */
  readonly file?: string;
}

export interface Catalogue {
  /** The release's commit. */
  readonly release?: string;
  readonly indexText?: string;
  readonly entries: readonly CatalogueEntry[];
  readonly diagnostics: readonly Diagnostic[];
}

async function readIndex(repository: Repository, source: Selection["indexSource"]): Promise<Uint8Array> {
  const path = repository.workTree && join(repository.workTree, "index.yaml");
  if (source !== "RECIPES_TIP" && path && existsSync(path)) return readFromDisk(path, LIMITS.textBytes);
  const recipes = source === "WORKING_DIRECTORY" ? undefined : await repository.resolve(RECIPES_BRANCH);
  const bytes = recipes && (await readCommittedFile(repository, recipes, "index.yaml"));
  if (bytes) return bytes;
  const places = {
    WORKING_DIRECTORY: "in the working directory",
    RECIPES_TIP: `on the branch ${RECIPES_BRANCH}`,
  };
  throw fault({
    code: "no-index",
    message: `this list of tutorials is not ${source ? places[source] : Object.values(places).join(" or ")}`,
    hint:
      adviceIfShallow(repository) ??
      "write one, choose another --index-source, or name a tutorial's branch with -b",
  });
}

async function readSources(repository: Repository, release: string): Promise<Uint8Array> {
  const bytes = await readCommittedFile(repository, release, "build-sources.yaml");
  if (bytes) return bytes;
  throw fault({
    code: "not-a-release",
    commit: release,
    message: "this file is missing, so the commit is not a release",
    hint: "name a commit of the branch `releases`; `stepbook gather --make-release` makes one",
  });
}

async function resolveAll(
  repository: Repository,
  wanted: readonly Omit<CatalogueEntry, "tip">[],
  diagnostics: Diagnostic[],
): Promise<CatalogueEntry[]> {
  const entries: CatalogueEntry[] = [];
  // Listing the branches takes a process, which a release, naming only commits, can usually do without.
  let branches: Promise<string[]> | undefined;
  const listedOnce = { ...repository, branches: () => (branches ??= repository.branches()) };
  const tips = await Promise.allSettled(wanted.map(({ revision }) => requireCommit(listedOnce, revision)));
  wanted.forEach((entry, index) => {
    const tip = tips[index];
    if (tip?.status === "fulfilled") entries.push({ ...entry, tip: tip.value });
    else diagnostics.push(...faultsOf(tip?.reason, { file: entry.file, line: entry.line }));
  });
  const named = entries.filter(({ revision, tip }) => !tip.startsWith(revision));
  const all = named.length > 0 ? await listedOnce.branches() : [];
  const namedBranches = named.map(({ revision }) => revision).filter((name) => all.includes(name));
  const problems = branchProblems(namedBranches, all);
  for (const { revision, file, line } of named) {
    const warning = problems.get(revision);
    if (warning) diagnostics.push({ ...warning, file, line });
  }
  return entries;
}

/** The selected tutorials' tips. An entry that is wrong is reported and left out. */
export async function readCatalogue(
  repository: Repository,
  selection: Selection,
  cache: Cache = NO_CACHE,
): Promise<Catalogue> {
  if (selection.tipRevision?.length) {
    const diagnostics: Diagnostic[] = [];
    const wanted = [...new Set(selection.tipRevision)].map((revision) => ({ revision }));
    return { entries: await resolveAll(repository, wanted, diagnostics), diagnostics };
  }
  const release =
    selection.fromRelease === undefined ? undefined : await requireCommit(repository, selection.fromRelease);
  const file = release ? "build-sources.yaml" : "index.yaml";
  const bytes = await (
    release ? readSources(repository, release) : readIndex(repository, selection.indexSource)
  ).catch(rethrowAt({ file }));
  const text = decodeText(bytes);
  // Loading the YAML parser would be a fifth of a run in which nothing has changed.
  const { listed, diagnostics } = await cache.remember("indexes", [file, text], async () =>
    (await import("./index-file.ts")).parseIndex(text, file, release ? "commit_id" : "tip-commit"),
  );
  if (listed.length === 0 && diagnostics.length === 0) {
    const [message, hint] = ["this lists no tutorials", "start one with `stepbook new`"];
    diagnostics.push({ severity: "warning", code: "empty-index", file, message, hint });
  }
  diagnostics.push(...encodingNotes(file, bytes));
  const wanted = listed.map((entry) => ({ ...entry, file }));
  const entries = await resolveAll(repository, wanted, diagnostics);
  return { release, indexText: release ? undefined : text, entries, diagnostics };
}
