export type StageEvent =
  | { readonly keyDown: string }
  | { readonly keyUp: string }
  | { readonly click: readonly [x: number, y: number] }
  | { readonly answer: string }
  | { readonly stop: true }
  | { readonly greenFlag: true };

/** An event that is delivered just before the frame it names. */
export type ScriptedEvent = StageEvent & { readonly frame: number };

/** A costume or backdrop. Sizes are in pixels after any crop, and the origin is from the top left. */
export interface Appearance {
  readonly file: string;
  readonly label: string;
  readonly width: number;
  readonly height: number;
  readonly originX: number;
  readonly originY: number;
}

/** In `StageFrame.sprites` each shown instance takes this many numbers: look, x, y, size, degrees. */
export const SPRITE_STRIDE = 5;

/** The edges that are given are stage coordinates. */
export interface Watcher {
  readonly label: string;
  readonly value: string;
  readonly top?: number;
  readonly right?: number;
  readonly bottom?: number;
  readonly left?: number;
}

export interface StageFrame {
  readonly type: "frame";
  readonly frame: number;
  /** From back to front, the stage included. */
  readonly sprites: Float32Array;
  /** `sprite` counts instances in `sprites`. */
  readonly speech: readonly { readonly sprite: number; readonly text: string }[];
  readonly watchers: readonly Watcher[];
  readonly question?: { readonly id: number; readonly prompt: string };
  /** How long the frame's scripts took, in milliseconds. */
  readonly scriptTime: number;
}

export interface InstanceVariables {
  readonly actor: string;
  /** 0 for the original. */
  readonly clone: number;
  readonly variables: readonly (readonly [name: string, repr: string])[];
}

export type ToStage =
  | { readonly type: "event"; readonly event: StageEvent }
  | { readonly type: "sound-ended"; readonly id: number }
  | { readonly type: "pause" | "resume" | "step" };

export type FromStage =
  /** Sent once the program has loaded; frames index into `looks`. */
  | { readonly type: "stage"; readonly looks: readonly Appearance[] }
  /** Every frame in real time; only the last one under a script. */
  | StageFrame
  /** Under a script with `framesAfterAnswer`. The host replies with an `answer` event. */
  | { readonly type: "question"; readonly frame: number; readonly prompt: string }
  /** One line of `stepbook run --trace`. */
  | { readonly type: "trace"; readonly line: string }
  /** Sounds of one `bus` belong to one instance and share its volume. The host answers `sound-ended`. */
  | {
      readonly type: "sound";
      readonly id: number;
      readonly file: string;
      readonly bus: number;
      readonly gain: number;
    }
  | { readonly type: "volume"; readonly bus: number; readonly gain: number }
  | { readonly type: "sounds-stopped" }
  /** Sent after `pause` and after each `step`. */
  | { readonly type: "variables"; readonly instances: readonly InstanceVariables[] };
