import { readShareLink, writeShareLink, type SharedProject } from "../../runtime/project-file/share-link.ts";
import { fingerprint } from "../../runtime/text/fingerprint.ts";
import { assetOf, fetchLibrary } from "../project-files/media-library.ts";
import { assetsOf, coursesOnceNamed } from "../storage/site-files.ts";
import type { Asset, Project } from "../storage/records.ts";
import { createProject, type SiteStorage } from "../storage/projects.ts";
import { t } from "../../locales/translate.ts";

type LinkedAsset = SharedProject["assets"][number];

/** A library file that came back in a zip looks like an upload, until its content is compared. */
async function findInLibrary({ page, loader }: SiteStorage, asset: Asset): Promise<Asset> {
  const bytes = await loader.bytesOf(asset);
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes as BufferSource));
  const key = Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
  const entries = (await Promise.all([fetchLibrary(page, "image"), fetchLibrary(page, "sound")])).flat();
  const found = entries.flatMap(({ items }) => items.map(assetOf)).find((item) => item.key === key);
  return found ? { ...asset, key, source: found.source } : asset;
}

/** `leftOut` names the files that a link cannot carry. */
export async function linkTo(
  storage: SiteStorage,
  project: Project,
): Promise<{ url: string; leftOut: string[] }> {
  const all = await Promise.all(
    project.assets.map((asset) => (asset.source ? asset : findInLibrary(storage, asset).catch(() => asset))),
  );
  const assets = all.filter((asset): asset is LinkedAsset => asset.source !== undefined);
  const leftOut = all.filter(({ source }) => !source).map(({ name }) => name);
  const { name, engine, programKind, code } = project;
  const link = writeShareLink({ name, engine, programKind, code, assets, leftOut });
  return { url: new URL(`${storage.page.base}play/#share=${link}`, location.href).href, leftOut };
}

/** A link outlives deployments: if its tutorial's file has changed since, the present file is used instead. */
async function asDeployed({ page }: SiteStorage, asset: LinkedAsset): Promise<Asset> {
  if ("library" in asset.source) return asset;
  const supplied = (await coursesOnceNamed(page, asset.source.tutorial)).flatMap(assetsOf);
  const successor =
    supplied.find(({ key }) => key === asset.key) ?? supplied.find(({ name }) => name === asset.name);
  return { ...asset, key: successor?.key ?? asset.key, source: successor?.source ?? asset.source };
}

async function copyOf(storage: SiteStorage, shared: SharedProject, id: string): Promise<Project> {
  const assets = await Promise.all(shared.assets.map((asset) => asDeployed(storage, asset)));
  const name = shared.name.trim() || t("projects.untitled");
  return createProject(storage, { ...shared, name, assets }, id);
}

export interface OpenedLink {
  readonly project: Project;
  readonly note: string;
  /** Given if the project is a copy that the learner already had. */
  freshCopy?(): Promise<OpenedLink>;
}

/**
 * Gives the learner's first copy of what a link holds, or makes one if they have none or want a `fresh` one.
 * A `ProjectError` leaves everything as it was.
 */
export async function openLink(storage: SiteStorage, link: string, fresh = false): Promise<OpenedLink> {
  const shared = readShareLink(link);
  // The id comes from the content, so two tabs that open a link at once still make one copy.
  const { name, engine, programKind, code, assets, leftOut } = shared;
  const files = assets.map(({ name, key, crop }) => (crop ? [name, key, crop] : [name, key]));
  const content = [name, engine, programKind, code, files];
  const prefix = `link-${fingerprint(JSON.stringify(content))}-`;
  const numberOf = ({ id }: Project): number => Number(id.slice(prefix.length));
  const copies = (await storage.store.list())
    .filter(({ id }) => id.startsWith(prefix))
    .sort((a, b) => numberOf(a) - numberOf(b));

  const first = fresh ? undefined : copies.find(({ deleted }) => !deleted);
  const earlier = first && (await storage.store.load(first.id));
  const freshCopy = (): Promise<OpenedLink> => openLink(storage, link, true);
  if (earlier) return { project: earlier, note: t("projects.linkReopened"), freshCopy };
  const project = await copyOf(storage, shared, prefix + (Math.max(0, ...copies.map(numberOf)) + 1));
  const lacks = leftOut.length > 0 ? t("projects.linkLacks", { names: leftOut.join(", ") }) : "";
  return { project, note: `${t("projects.linkOpened")} ${lacks}`.trim() };
}
