import type { Clock } from "./clock.ts";

/** A change that is shown gradually, such as a turtle's move. */
export interface Animation {
  /** Is called with fractions from 0 to 1, and last of all with 1. */
  show(fraction: number): void;
}

/** The timing of a drawing program: in real time, or simulated under a script. */
export interface Pace {
  readonly clock: Clock;
  /** Set once the program has asked about the learner's keys, clicks or touches. */
  interactive: boolean;
  /** After each drawing command: whether Python should now call `wait`. It counts as `effort` plain commands. */
  afterCommand(effort?: number): boolean;
  /** Like `afterCommand`, when the program has polled an input. */
  afterPoll(): boolean;
  /** Like `afterCommand`, at the top of an endless loop. */
  afterLoopIteration(): boolean;
  /** Accounts for the time that a call of `turtle.update()` takes. */
  updated(): void;
  animate(animation: Animation, duration: number): void;
  /** Whether an animation is under way, during which no callback may run. */
  readonly animating: boolean;
  /** When a delay that begins now will end. */
  delay(duration: number): number;
  /** One step towards `time`: how many seconds Python should sleep before asking again, or null once there. */
  wait(time: number): number | null;
  /** Waits until `notify` has been called. */
  idle(): void | Promise<void>;
  notify(): void;
  close(): void;
}
