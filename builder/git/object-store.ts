import { existsSync, readdirSync, realpathSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { InputError } from "../common/diagnostic.ts";
import { inflateAt, inflateStart, withFile } from "./inflate.ts";
import { gitFile } from "./locate.ts";
import { tooLarge, objectId } from "./objects.ts";
import { Pack, RecentObjects, type Content } from "./pack.ts";

/** As deep as git follows them. */
const DEEPEST_ALTERNATE = 5;

function namesIn(folder: string): string[] {
  return existsSync(folder) ? readdirSync(folder) : [];
}

/** The object folders, followed by their alternates, as `clone --shared` sets up. */
function withAlternates(own: readonly string[]): string[] {
  const folders = new Set<string>();
  function add(folder: string, depth: number): void {
    const real = existsSync(folder) && realpathSync(folder);
    if (!real || folders.has(real)) return;
    folders.add(real);
    if (depth > DEEPEST_ALTERNATE) return;
    for (const line of gitFile(real, "info", "alternates").match(/^[^#\r\n].*/gm) ?? [])
      add(resolve(real, line), depth + 1);
  }
  for (const folder of own) add(folder, 0);
  return [...folders];
}

function readLoose(folder: string, id: string, limit: number): Content | undefined {
  const path = join(folder, id.slice(0, 2), id.slice(2));
  if (!existsSync(path)) return undefined;
  return withFile(path, (readAt) => {
    const [header, type, digits] =
      /^(\w+) (\d+)\0/.exec(inflateStart(readAt, 0).toString("latin1", 0, 32)) ?? [];
    if (!header || !type) throw new Error(`object ${id.slice(0, 10)} is damaged`);
    const size = Number(digits);
    if (size > limit) throw tooLarge(size, limit);
    return { type, bytes: inflateAt(readAt, 0, header.length + size).subarray(header.length) };
  });
}

/** A repository's objects, loose, packed or borrowed. Its memory does not depend on how many or large they are. */
export class ObjectStore {
  private readonly recent = new RecentObjects();
  private folders: string[] = [];
  private packs = new Map<string, Pack>();
  /** Why a pack could not be opened. That matters only if an object is nowhere else. */
  private unopened: unknown;

  constructor(private readonly commonDir: string) {
    this.scan();
  }

  /** Refuses an object of more than `limit` bytes without reading it. */
  read(id: string, limit: number): Content | undefined {
    if (!/^[0-9a-f]{40}$/.test(id)) return undefined;
    const { content } = this.find(id, limit);
    if (content) return content;
    // A fetch or `git gc` may have added or replaced packs since they were listed.
    this.scan();
    const again = this.find(id, limit);
    const failure = again.failure ?? this.unopened;
    if (!again.content && failure) throw failure;
    return again.content;
  }

  /** The ids that an abbreviation could stand for, or at least two of them. */
  idsStartingWith(prefix: string): string[] {
    this.scan();
    const first = prefix.slice(0, 2);
    const loose = this.folders.flatMap((folder) => namesIn(join(folder, first))).map((rest) => first + rest);
    const packed = [...this.packs.values()].flatMap(({ index }) => index.idsStartingWith(prefix));
    return [...new Set([...loose, ...packed])].filter((id) => id.startsWith(prefix));
  }

  /** As git does, this goes on past a damaged copy in case there is a sound one. */
  private find(id: string, limit: number): { content?: Content; failure?: unknown } {
    let failure: unknown;
    for (const place of [...this.packs.values(), ...this.folders]) {
      try {
        const content = place instanceof Pack ? place.read(id, limit) : readLoose(place, id, limit);
        if (!content) continue;
        if (objectId(content.type, content.bytes) === id) return { content };
        failure = new Error(`object ${id.slice(0, 10)} is damaged`);
      } catch (error) {
        if (error instanceof InputError) throw error;
        failure = error;
      }
    }
    return { failure };
  }

  private scan(): void {
    const lent = process.env.GIT_ALTERNATE_OBJECT_DIRECTORIES?.split(delimiter).filter(Boolean) ?? [];
    this.folders = withAlternates([join(this.commonDir, "objects"), ...lent]);
    const known = this.packs;
    this.packs = new Map();
    this.unopened = undefined;
    for (const folder of this.folders) {
      const names = new Set(namesIn(join(folder, "pack")));
      for (const name of names) {
        // A pack has no index until git has finished writing it.
        if (!name.endsWith(".pack") || !names.has(name.replace(/pack$/, "idx"))) continue;
        const path = join(folder, "pack", name);
        try {
          this.packs.set(path, known.get(path) ?? new Pack(path, this.recent));
        } catch (error) {
          this.unopened = error;
        }
      }
    }
  }
}
