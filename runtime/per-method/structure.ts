import type { Actor, HatBlock } from "../contracts/per-method.ts";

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
