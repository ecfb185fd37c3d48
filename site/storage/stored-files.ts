import type { Database } from "./database.ts";
import type { Asset } from "./records.ts";

/** The bytes of assets, by key: in memory for this page, and in the database once a saved project has them. */
export class StoredFiles {
  private readonly inMemory = new Map<string, Uint8Array>();
  private readonly inDatabase = new Set<string>();
  private readonly wanted = new Map<string, Asset>();

  constructor(
    private readonly database: Database,
    private readonly saveSoon: () => void,
  ) {}

  async read(key: string): Promise<Uint8Array | undefined> {
    if (this.inMemory.has(key)) return this.inMemory.get(key);
    const bytes = await this.database.file(key).catch(() => undefined);
    if (bytes) {
      this.inMemory.set(key, bytes);
      this.inDatabase.add(key);
    }
    return bytes;
  }

  hold(key: string, bytes: Uint8Array): void {
    this.inMemory.set(key, bytes);
    if (this.wanted.has(key)) this.saveSoon();
  }

  /** Marks assets as part of a saved project, so that their bytes are saved now or when they arrive. */
  want(assets: readonly Asset[]): void {
    for (const asset of assets) this.wanted.set(asset.key, asset);
  }

  /** Has every file saved again, for when the database may have been cleared. */
  markAllUnsaved(): void {
    this.inDatabase.clear();
  }

  /** Uploads come first: if room runs out, the site can supply the others again. */
  get unsaved(): Asset[] {
    return [...this.wanted.values()]
      .filter(({ key }) => this.inMemory.has(key) && !this.inDatabase.has(key))
      .sort((a, b) => Number(!!a.source) - Number(!!b.source));
  }

  async save(): Promise<void> {
    for (const { key } of this.unsaved) {
      await this.database.putFile(key, this.inMemory.get(key)!);
      this.inDatabase.add(key);
    }
  }
}
