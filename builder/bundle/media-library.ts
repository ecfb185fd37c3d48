import { buildMediaLibrary, type MediaSource } from "../../medialib/library.ts";
import { isImage, thumbnailOf } from "../../medialib/images.ts";
import { NO_CACHE, type Cache } from "../cache/cache.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import { listedPath } from "../history/assets.ts";
import type { TutorialBundle } from "./bundle.ts";
import { unreadableImage } from "./published-assets.ts";

interface Titled {
  readonly title: string;
  readonly bundle: TutorialBundle;
}

function sourceOf({ title, bundle: { name, assets, files, credits, metadata } }: Titled): MediaSource {
  // A damaged image has no size. It stays out, since Pytch's gallery needs one and no learner could use it.
  const projectAssets = assets.filter(
    ({ path, size }) => path.startsWith("project-assets/") && (size || !isImage(path)),
  );
  return {
    title,
    files: projectAssets.map(({ path, sha256, size }) => ({
      path: `${name}/${path}`,
      sha256,
      size,
      bytes: files.get(path) ?? new Uint8Array(),
      credits: credits.filter(({ paths }) => paths.includes(path)),
    })),
    groups: (metadata.groupedProjectAssets ?? []).map((group) => ({
      name: group.name,
      paths: group.assets.map((listed) => `${name}/${listedPath("project-assets", listed)}`),
    })),
  };
}

/** The files of a collection's media library: each image, sound and thumbnail, and last the two indexes. */
export async function mediaLibraryOf(
  { tutorials }: { readonly tutorials: readonly Titled[] },
  cache: Cache = NO_CACHE,
): Promise<{ files: Map<string, Uint8Array>; diagnostics: Diagnostic[] }> {
  const diagnostics: Diagnostic[] = [];
  const files = await buildMediaLibrary(tutorials.map(sourceOf), ({ path, sha256, bytes }) =>
    cache
      .remember("thumbnails", [sha256], () => thumbnailOf(bytes))
      .catch((error: unknown) => void diagnostics.push({ file: path, ...unreadableImage(error) })),
  );
  return { files, diagnostics };
}
