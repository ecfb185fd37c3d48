import { posix } from "node:path";
import { WHITE_BACKDROP } from "../../runtime/per-method/structure.ts";
import { parseStructure } from "../../runtime/per-method/parser.ts";
import { whiteBackdrop } from "../../runtime/project-file/white-backdrop.ts";
import type { Asset } from "../history/tutorial.ts";

interface Skeleton {
  readonly actors: readonly { readonly assets: readonly { readonly fileBasename: string }[] }[];
}

const DEFAULT_STAGE = {
  kind: "stage",
  name: "Stage",
  handlers: [],
  assets: [{ fileBasename: WHITE_BACKDROP }],
};

/** `skeleton-structured-program.json`: a per-method program as actors and scripts, with the stage first. */
export function skeletonOf(code: string): Skeleton {
  const actors = parseStructure(code).actors.map(({ actor, name, scripts, appearances, sounds }) => ({
    kind: actor.kind,
    name,
    handlers: scripts.map(({ event, code: pythonCode }) => ({ event, pythonCode })),
    assets: [...appearances, ...sounds].map((fileBasename) => ({ fileBasename })),
  }));
  const stage = actors.find(({ kind }) => kind === "stage") ?? DEFAULT_STAGE;
  return { actors: [stage, ...actors.filter(({ kind }) => kind === "sprite")] };
}

/**
 * Pytch's app fetches each file of a skeleton from directly in `project-assets/`. These are the ones that it would
 * not find: those in a subfolder, and the white backdrop.
 */
export function filesForSkeleton({ actors }: Skeleton, projectAssets: readonly Asset[]): Asset[] {
  const names = new Set(actors.flatMap(({ assets }) => assets.map(({ fileBasename }) => fileBasename)));
  return [...names].flatMap((name) => {
    const path = `project-assets/${name}`;
    if (projectAssets.some((asset) => asset.path === path)) return [];
    const nested = projectAssets.find((asset) => posix.basename(asset.path) === name);
    const bytes = nested?.bytes ?? (name === WHITE_BACKDROP ? whiteBackdrop() : undefined);
    return bytes ? [{ path, bytes }] : [];
  });
}
