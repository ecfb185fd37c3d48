import { WHITE_BACKDROP, type ActorSource, type Structure } from "../../runtime/per-method/structure.ts";

/** An actor as the editor lists it. A stage that has no class yet has no `source`. */
export interface Member extends Pick<ActorSource, "actor" | "appearances" | "sounds" | "scripts"> {
  readonly source?: ActorSource;
}

const BARE_STAGE: Member = {
  actor: { kind: "stage" },
  appearances: [WHITE_BACKDROP],
  sounds: [],
  scripts: [],
};

/** The stage, then the sprites. */
export function castOf({ actors }: Structure): [Member, ...Member[]] {
  const members = actors.map((source) => ({ ...source, source }));
  return [
    members.find(({ actor }) => actor.kind === "stage") ?? BARE_STAGE,
    ...members.filter(({ actor }) => actor.kind === "sprite"),
  ];
}
