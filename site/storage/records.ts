import type { Outline } from "../../runtime/contracts/course-history.ts";
import type { Crop } from "../../runtime/contracts/engine-protocol.ts";

/** The format version of projects, snapshots and journal entries. */
export const STORAGE_VERSION = 1;

/** A project's file. Its bytes are stored once, under `key`, however many projects and snapshots have it. */
export interface Asset {
  readonly name: string;
  /** The SHA-256 of a file that came from the site, and a random id for an upload. */
  readonly key: string;
  readonly crop?: Crop;
  /** Where the site has it. Uploads have no source. */
  readonly source?: { readonly library: string } | { readonly tutorial: string };
}

/** What the learner has made, as it stood at one moment. */
export interface Work {
  readonly code: string;
  readonly assets: readonly Asset[];
  /** A unique id for this state of the work. */
  readonly revision: string;
}

/** What can change about a project while its work stays as it is. */
export interface Details {
  readonly name: string;
  readonly deleted: boolean;
  /** Two tabs changed it at once, and the learner has not yet acknowledged being told. */
  readonly clashed: boolean;
}

export interface Project extends Work, Details {
  readonly version: number;
  readonly id: string;
  readonly engine: string;
  readonly programKind: "flat" | "per-method";
  /** For work on a tutorial: what the tutorial last supplied, which shows what a new deployment changed. */
  readonly tutorial?: { readonly name: string; readonly code: string; readonly assets: readonly Asset[] };
  /** When the work last changed, and in which page load. */
  readonly changedAt: number;
  readonly session: string;
  /** The last change that was applied from each recent session, so that none is applied twice. */
  readonly applied: Readonly<Record<string, number>>;
}

export type SnapshotTrigger =
  | { readonly cause: "typing" | "deletion" | "earlier-visit" | "other-tab" }
  | { readonly cause: "replaced"; readonly reason: string };

export type Snapshot = Work &
  SnapshotTrigger & { readonly version: number; readonly project: string; readonly takenAt: number };

/** How far the learner has come in one tutorial. */
export interface Progress {
  /** The last chapter that they had open, by its number at the time. */
  readonly chapter: number;
  /** The chapters at that time. Records of release 1 lack it. */
  readonly outline?: Outline;
  /** The tutorial's name at that time, if it has changed. */
  readonly formerName?: string;
  readonly doneSteps: readonly string[];
  readonly stepCount: number;
  /** In milliseconds since 1970. */
  readonly visitedAt: number;
}

export class NewerVersionError extends Error {
  override readonly name = "VersionError";
}

/** `crypto.randomUUID` is missing on a school's plain-HTTP server. */
export function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join("");
}

export const tutorialProjectId = (name: string): string => `tutorial:${name}`;

export function newProject(
  start: Pick<Project, "name" | "engine" | "programKind" | "code" | "assets" | "tutorial">,
): Project {
  const { name, engine, programKind, code, assets, tutorial } = start;
  return {
    version: STORAGE_VERSION,
    id: tutorial ? tutorialProjectId(tutorial.name) : randomId(),
    ...{ name, engine, programKind, code, assets, tutorial },
    revision: randomId(),
    deleted: false,
    clashed: false,
    changedAt: Date.now(),
    session: "",
    applied: {},
  };
}

export function snapshotOf(
  { id, code, assets, revision }: Project,
  trigger: SnapshotTrigger,
  at: number,
): Snapshot {
  return { version: STORAGE_VERSION, project: id, takenAt: at, code, assets, revision, ...trigger };
}

export function sameAssets(a: Pick<Work, "assets">, b: Pick<Work, "assets">): boolean {
  return a.assets === b.assets || JSON.stringify(a.assets) === JSON.stringify(b.assets);
}

export function sameWork(a: Omit<Work, "revision">, b: Omit<Work, "revision">): boolean {
  return a.code === b.code && sameAssets(a, b);
}
