/** The terms in which a learner sees a per-method program. */
export type Actor = { readonly kind: "stage" } | { readonly kind: "sprite"; readonly name: string };

export interface ScriptPath {
  readonly actor: Actor;
  readonly methodName: string;
}

export type HatBlock =
  | { readonly kind: "green-flag" | "clicked" | "start-as-clone" }
  | { readonly kind: "key-pressed"; readonly keyName: string }
  | { readonly kind: "message-received"; readonly message: string };

/** One step of a per-method tutorial: the value of `data-jr-commit`. */
export type JrCommit =
  | { readonly kind: "add-sprite"; readonly name: string }
  | {
      readonly kind: "add-medialib-appearance";
      readonly actor: Actor;
      readonly displayIdentifier: string;
      readonly appearanceFilename: string;
    }
  | { readonly kind: "delete-appearance"; readonly actor: Actor; readonly appearanceFilename: string }
  | {
      readonly kind: "add-script";
      readonly path: ScriptPath;
      readonly event: HatBlock;
      readonly codeText: string;
    }
  | {
      readonly kind: "edit-script";
      readonly path: ScriptPath;
      readonly event: HatBlock;
      readonly oldCodeText: string;
      readonly newCodeText: string;
    }
  | {
      readonly kind: "change-hat-block";
      readonly path: ScriptPath;
      readonly codeText: string;
      readonly oldEvent: HatBlock;
      readonly newEvent: HatBlock;
    };
