import type { Crop } from "../../runtime/contracts/engine-protocol.ts";
import { clamp, STAGE_HEIGHT, STAGE_WIDTH } from "../../runtime/libraries/pytch/geometry.ts";
import { WHOLE_IMAGE, type Size } from "../../runtime/media-formats/image-size.ts";

/** What a picture is for. It is `unknown` until the code lists it. */
export type Role = "costume" | "backdrop" | "unknown";
export type Edge = "left" | "top" | "right" | "bottom";

/** The narrowest crop, as a fraction of the picture. */
const NARROWEST = 0.01;

/** The same crop, scaled so that it just fits on the stage, or on that `share` of its width and height. */
export function fitting(size: Size, crop: Crop, share = 1): Crop {
  const scale = Math.min(STAGE_WIDTH / (size.width * crop.width), STAGE_HEIGHT / (size.height * crop.height));
  return { ...crop, scale: share * scale };
}

/** The middle of a crop, cut to the stage's shape and scaled to cover it. */
export function filling(size: Size, crop: Crop): Crop {
  const scale = Math.max(STAGE_WIDTH / (size.width * crop.width), STAGE_HEIGHT / (size.height * crop.height));
  const width = Math.min(crop.width, STAGE_WIDTH / scale / size.width);
  const height = Math.min(crop.height, STAGE_HEIGHT / scale / size.height);
  const [originX, originY] = [
    crop.originX + (crop.width - width) / 2,
    crop.originY + (crop.height - height) / 2,
  ];
  return { originX, originY, width, height, scale };
}

/** How a picture that is bigger than the stage starts out. A costume leaves its sprite room to move. */
export function automaticCrop(size: Size, role: Role): Crop | undefined {
  if (size.width <= STAGE_WIDTH && size.height <= STAGE_HEIGHT) return undefined;
  if (role === "backdrop") return filling(size, WHOLE_IMAGE);
  return fitting(size, WHOLE_IMAGE, role === "costume" ? 0.5 : 1);
}

/** Moves some edges of a crop, or with all four the whole of it, by fractions of the picture. It stays inside. */
export function dragged(crop: Crop, edges: readonly Edge[], dx: number, dy: number): Crop {
  function along(start: number, length: number, by: number, near: Edge, far: Edge): [number, number] {
    if (!edges.includes(near))
      return [
        start,
        edges.includes(far) ? clamp(length + by, Math.min(NARROWEST, length), 1 - start) : length,
      ];
    if (edges.includes(far)) return [clamp(start + by, 0, 1 - length), length];
    const moved = clamp(start + by, 0, start + length - NARROWEST);
    return [moved, Math.min(1 - moved, start + length - moved)];
  }
  const [originX, width] = along(crop.originX, crop.width, dx, "left", "right");
  const [originY, height] = along(crop.originY, crop.height, dy, "top", "bottom");
  return { originX, originY, width, height, scale: crop.scale };
}

export function sameCrop(a: Crop = WHOLE_IMAGE, b: Crop = WHOLE_IMAGE): boolean {
  return (Object.keys(WHOLE_IMAGE) as (keyof Crop)[]).every((part) => Math.abs(a[part] - b[part]) < 1e-9);
}
