import type { Crop } from "../../runtime/contracts/engine-protocol.ts";
import { imageSize } from "../../runtime/media-formats/image-size.ts";
import { parseStructure } from "../../runtime/per-method/parser.ts";
import type { Session } from "../session/session.ts";
import { automaticCrop, sameCrop, type Role } from "./crop-geometry.ts";

const ROLES = ["costume", "backdrop", "unknown"] as const;

function rolesOf(code: string, name: string): Role[] {
  const users = parseStructure(code).actors.filter(({ appearances }) => appearances.includes(name));
  return users.map(({ actor }) => (actor.kind === "stage" ? "backdrop" : "costume"));
}

/** The crop for a new upload, if it is a picture that is too big for the stage. */
export function cropForUpload(code: string, name: string, bytes: Uint8Array): Crop | undefined {
  const size = imageSize(bytes);
  return size && automaticCrop(size, rolesOf(code, name)[0] ?? "unknown");
}

/** Fits pictures to the one actor that has just been given them. A crop that the learner chose is left alone. */
export async function refit({ project, storage }: Session, names: readonly string[]): Promise<void> {
  const chosen = project.current.peek().assets.filter(({ name, crop }) => crop && names.includes(name));
  const { files } = await storage.loader.load(chosen);
  const { code, assets } = project.current.peek();
  const refitted = assets.map((asset) => {
    const file = files.find(({ name }) => name === asset.name);
    const size = file && imageSize(file.bytes);
    if (!size || !ROLES.some((role) => sameCrop(asset.crop, automaticCrop(size, role)))) return asset;
    const [role, another] = rolesOf(code, asset.name);
    return role && !another ? { ...asset, crop: automaticCrop(size, role) } : asset;
  });
  project.change({ assets: refitted });
}
