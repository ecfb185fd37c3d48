import type { Clock } from "./clock.ts";

/** Something that is seen to take time. */
export interface Animation {
  /** Is called with fractions from 0 to 1, and last of all with 1. */
  show(fraction: number): void;
}

/** How a program's waiting passes: with the clock, or by a script. */
export interface Pace {
  readonly clock: Clock;
  /** Set once the program has asked about the learner's keys, clicks or touches. */
  interactive: boolean;
  /** After each drawing command: whether Python should now call `wait`. It counts as `effort` plain commands. */
  afterCommand(effort?: number): boolean;
  /** The same, when the program has looked at an input. */
  afterPoll(): boolean;
  /** The same, at the top of a loop that never ends. */
  afterLoopIteration(): boolean;
  /** Lets the time pass that showing one frame of a turtle program's own takes. */
  updated(): void;
  animate(animation: Animation, duration: number): void;
  /** Whether an animation is under way, during which no callback may run. */
  readonly animating: boolean;
  /** When a delay that begins now will end. */
  delay(duration: number): number;
  /** One step towards `time`: how many seconds Python should sleep before asking again, or null once there. */
  wait(time: number): number | null;
  /** Waits until `stir` has been called. */
  idle(): void | Promise<void>;
  notify(): void;
  close(): void;
}
