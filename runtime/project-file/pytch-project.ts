import type { ProgramFile } from "../contracts/engine-protocol.ts";
import type { HatBlock } from "../contracts/per-method.ts";

export interface PytchActor {
  readonly id: string;
  readonly kind: "stage" | "sprite";
  readonly name: string;
  readonly handlers: readonly Readonly<{ id: string; event: HatBlock; pythonCode: string }>[];
}

/** The part of a zip that Pytch reads. */
export interface PytchProject {
  /** The content of `code/code.json`. */
  readonly program:
    | { readonly kind: "flat"; readonly text: string }
    | { readonly kind: "per-method"; readonly program: { readonly actors: readonly PytchActor[] } };
  /** By their paths below `assets/files/`. Two actors that share a file each have a copy. */
  readonly assets: ReadonlyMap<string, ProgramFile>;
}
