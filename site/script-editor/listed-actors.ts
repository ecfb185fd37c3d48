import { WHITE_BACKDROP, type ActorSource, type Structure } from "../../runtime/per-method/structure.ts";
import type { ActorViewProps } from "./focus-and-highlight.ts";

/** An actor as the editor lists it. A stage that has no class yet has no `source`. */
export interface ListedActor extends Pick<ActorSource, "actor" | "appearances" | "sounds" | "scripts"> {
  readonly source?: ActorSource;
}

/** What an actor's panel and each of its tabs are given. */
export interface ActorTabProps extends ActorViewProps {
  readonly listed: ListedActor;
  readonly structure: Structure;
  onShowWhole(): void;
}

const EMPTY_STAGE: ListedActor = {
  actor: { kind: "stage" },
  appearances: [WHITE_BACKDROP],
  sounds: [],
  scripts: [],
};

/** The stage, then the sprites. */
export function listedActors({ actors }: Structure): [ListedActor, ...ListedActor[]] {
  const listed = actors.map((source) => ({ ...source, source }));
  return [
    listed.find(({ actor }) => actor.kind === "stage") ?? EMPTY_STAGE,
    ...listed.filter(({ actor }) => actor.kind === "sprite"),
  ];
}
