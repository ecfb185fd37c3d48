import type { ProgramFile } from "../../runtime/contracts/engine-protocol.ts";
import type { PageData } from "../../runtime/contracts/page-data.ts";
import type { Asset } from "./records.ts";
import type { StoredFiles } from "./stored-files.ts";
import { fetchAsset } from "./site-files.ts";

export interface LoadedFiles {
  readonly files: readonly ProgramFile[];
  /** The names of the files that could not be loaded. */
  readonly missing: readonly string[];
}

/** Finds the bytes of assets in the learner's own storage, or else on the site. */
export class AssetLoader {
  private readonly pending = new Map<string, Promise<Uint8Array | undefined>>();

  constructor(
    private readonly page: PageData,
    private readonly stored: StoredFiles,
  ) {}

  private async find(asset: Asset): Promise<Uint8Array | undefined> {
    const stored = await this.stored.read(asset.key);
    if (stored) return stored;
    const fetched = await fetchAsset(this.page, asset).catch(() => undefined);
    if (fetched) this.stored.hold(asset.key, fetched);
    return fetched;
  }

  bytesOf(asset: Asset): Promise<Uint8Array | undefined> {
    const bytes =
      this.pending.get(asset.key) ?? this.find(asset).finally(() => this.pending.delete(asset.key));
    this.pending.set(asset.key, bytes);
    return bytes;
  }

  async load(assets: readonly Asset[]): Promise<LoadedFiles> {
    const found = await Promise.all(assets.map((asset) => this.bytesOf(asset)));
    return {
      files: assets.flatMap(({ name, crop }, index) => {
        const bytes = found[index];
        return bytes ? [{ name, bytes, ...(crop && { crop }) }] : [];
      }),
      missing: assets.filter((_, index) => !found[index]).map(({ name }) => name),
    };
  }
}
