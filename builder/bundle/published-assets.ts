import { createHash } from "node:crypto";
import type { Size } from "../../runtime/contracts/media-index.ts";
import { checkedSize, ImageTooLarge, isImage } from "../../medialib/images.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import { listedPath } from "../history/assets.ts";
import type { Asset, Tutorial } from "../history/tutorial.ts";
import { LIMITS } from "../common/limits.ts";

export interface PublishedAsset extends Asset {
  readonly sha256: string;
  /** An image's size, after any EXIF rotation. A damaged image has none. */
  readonly size?: Size;
}

/** Whether a browser would open the file as a page. It would then run the file's scripts, with access to learners' work. */
function isPage({ path, bytes }: Asset): boolean {
  if (/\.([sx]?html?|xht|mht(ml)?|xml|xslt?|xsd|svgz|rss|atom|rdf|mml|kml|xspf)$/i.test(path)) return true;
  // A server gives no type for a name that it does not know, and the browser then goes by the content.
  const isKnown = isImage(path) || /\.(txt|csv|json|css|js|py)$/i.test(path);
  return !isKnown && /^\s*<[!?a-z]/i.test(new TextDecoder().decode(bytes.subarray(0, 1500)));
}

export function unreadableImage(error: unknown): Pick<Diagnostic, "severity" | "code" | "message" | "hint"> {
  if (error instanceof ImageTooLarge) {
    const message = `this image is ${error.size.join(" × ")}, and the limit is ${LIMITS.imagePixels / 1e6} million pixels`;
    const hint = "scale it down; the stage is 480 × 360";
    return { severity: "error", code: "image-too-large", message, hint };
  }
  const reason = (error instanceof Error ? error.message : String(error)).split("\n", 1)[0];
  const hint = "open it in an image editor and save it again as PNG, JPEG, GIF, WebP or SVG";
  const message = `this image cannot be read (${reason})`;
  return { severity: "warning", code: "unreadable-image", message, hint };
}

async function publish(
  tutorial: string,
  asset: Asset,
): Promise<{ asset?: PublishedAsset; diagnostics: Diagnostic[] }> {
  const place = { tutorial, file: `${tutorial}/${asset.path}` };
  const diagnostics: Diagnostic[] = [];
  if (isPage(asset)) {
    const message = "this file is left out, because a browser could run scripts in it";
    const hint = "if it is data for the program, end its name in .txt";
    return { diagnostics: [{ severity: "warning", code: "page-as-asset", ...place, message, hint }] };
  }
  let { bytes } = asset;
  let size: Size | undefined;
  const isSvg = /\.svg$/i.test(asset.path);
  try {
    if (isSvg) {
      const sanitized = (await import("./sanitize-svg.ts")).sanitizeSvg(bytes);
      bytes = sanitized.bytes;
      if (sanitized.removed.length > 0) {
        const message = `these are left out of the published image: ${sanitized.removed.join(", ")}`;
        const hint = "save it as a plain SVG, with nothing but the drawing";
        diagnostics.push({ severity: "warning", code: "svg-script", ...place, message, hint });
      }
    }
    if (isImage(asset.path)) size = await checkedSize(asset.path, bytes, LIMITS.imagePixels);
  } catch (error) {
    diagnostics.push({ ...place, ...unreadableImage(error) });
    // A browser may still show part of a damaged picture. An SVG that cannot be read cannot be cleared of scripts.
    if (error instanceof ImageTooLarge || isSvg) return { diagnostics };
  }
  return {
    asset: { path: asset.path, bytes, size, sha256: createHash("sha256").update(bytes).digest("hex") },
    diagnostics,
  };
}

/** The files to publish: project assets in the metadata's order, then the rest, then wheels. Each image is checked. */
export async function publishAssets({
  name,
  assets,
  wheels,
  metadata,
}: Tutorial): Promise<{ assets: PublishedAsset[]; diagnostics: Diagnostic[] }> {
  const order = metadata.orderedProjectAssets?.map((listed) => listedPath("project-assets", listed)) ?? [];
  const rank = ({ path }: Asset): number => (order.includes(path) ? order.indexOf(path) : order.length);
  const ordered = [...assets.toSorted((a, b) => rank(a) - rank(b)), ...wheels];
  const results = await Promise.all(ordered.map((asset) => publish(name, asset)));
  return {
    assets: results.flatMap(({ asset }) => asset ?? []),
    diagnostics: results.flatMap(({ diagnostics }) => diagnostics),
  };
}
