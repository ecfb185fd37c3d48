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

/** The backdrop of a stage that the program does not spell out. */
export const WHITE_BACKDROP = "solid-white.png";

/** Offsets into the code. */
export interface Range {
  readonly from: number;
  readonly to: number;
}

export interface Script {
  readonly methodName: string;
  readonly event: HatBlock;
  /** The method's body, dedented, with no final newline. A lone `pass` is "". */
  readonly code: string;
  /** Whole lines, from the first decorator to the end of the body, without the last newline. */
  readonly range: Range;
  /** From the `@` to the end of the decorator that gives `event`. */
  readonly decoratorRange: Range;
  readonly nameRange: Range;
  /** Whole lines, from the one after `def`, without the last newline. It is empty if there is no body. */
  readonly bodyRange: Range;
  /** The line of the program, counted from 1, that is the first of `code`. */
  readonly bodyLine: number;
}

export interface ActorSource {
  readonly actor: Actor;
  /** The name of its class. */
  readonly name: string;
  /** The whole class, without the last newline. */
  readonly range: Range;
  /** The `class` line. */
  readonly headerRange: Range;
  readonly nameRange: Range;
  /** The indentation of what is directly in the class. */
  readonly bodyIndent: string;
  /** The file names in `Costumes` or `Backdrops`. */
  readonly appearances: readonly string[];
  /** That list, with its brackets. */
  readonly appearancesRange?: Range;
  readonly sounds: readonly string[];
  readonly soundsRange?: Range;
  readonly scripts: readonly Script[];
}

export interface Structure {
  /** In the order of the code. */
  readonly actors: readonly ActorSource[];
}

export { parseStructure } from "./structure-parser.ts";
