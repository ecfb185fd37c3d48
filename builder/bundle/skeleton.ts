import { parseStructure, WHITE_BACKDROP } from "../../runtime/program/structure.ts";

const DEFAULT_STAGE = {
  kind: "stage",
  name: "Stage",
  handlers: [],
  assets: [{ fileBasename: WHITE_BACKDROP }],
};

/** `skeleton-structured-program.json`: a per-method program as actors and scripts, with the stage first. */
export function skeletonOf(code: string): { actors: object[] } {
  const actors = parseStructure(code).actors.map(({ actor, name, scripts, appearances, sounds }) => ({
    kind: actor.kind,
    name,
    handlers: scripts.map(({ event, code: pythonCode }) => ({ event, pythonCode })),
    assets: [...appearances, ...sounds].map((fileBasename) => ({ fileBasename })),
  }));
  const stage = actors.find(({ kind }) => kind === "stage") ?? DEFAULT_STAGE;
  return { actors: [stage, ...actors.filter(({ kind }) => kind === "sprite")] };
}
