import { readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import type { Config } from "../config/config.ts";
import { fault } from "../common/diagnostic.ts";
import type { InstalledEngine } from "../headless/engine-files.ts";
import { distPath } from "../common/installation.ts";
import { LICENCES, licencesText } from "./licences.ts";
import { addMessages } from "./script-messages.ts";
import { contentFolder, type ContentFolder } from "./site-files.ts";

export const LOGO = "logo.png";

/** The logo is converted to a small PNG, which is quick to load and, unlike an SVG, can hold no script. */
async function logoOf(path: string): Promise<Uint8Array> {
  const { default: sharp } = await import("sharp");
  try {
    return await sharp(readFileSync(path)).rotate().resize(448, 128, { fit: "inside" }).png().toBuffer();
  } catch {
    const hint = "give the config's `logo` a PNG, JPEG, WebP, GIF or SVG file";
    throw fault({ code: "unreadable-logo", file: path, message: "this is not a picture", hint });
  }
}

/** The scripts and styles of site/entries/, the site's logo, and the licences of all that it ships. */
export async function appFolder(
  { translations, logo }: Config,
  engines: readonly InstalledEngine[],
  live: boolean,
): Promise<ContentFolder> {
  const client = distPath("client");
  const files = new Map<string, Uint8Array>();
  for (const entry of readdirSync(client, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    const name = relative(client, path).replaceAll(sep, "/");
    if (entry.isFile() && (live || !name.startsWith("dev."))) files.set(name, readFileSync(path));
  }
  addMessages(files, translations);
  files.set(LICENCES, Buffer.from(licencesText(engines)));
  if (logo) files.set(LOGO, await logoOf(logo));
  return contentFolder("app", files);
}
