import type { FromDrawing, ToDrawing } from "./drawing-messages.ts";
import type { FromStage, ScriptedEvent, ToStage } from "./stage-messages.ts";
import type { FromRobot, ToRobot } from "./robot-messages.ts";

/** A crop in fractions of the image, then a scale, as in a project zip. */
export interface Crop {
  readonly originX: number;
  readonly originY: number;
  readonly width: number;
  readonly height: number;
  readonly scale: number;
}

/** An image, a sound or any other file that a program names by its base name. */
export interface ProgramFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly crop?: Crop;
}

export interface Program {
  readonly code: string;
  /** Assets, and for Pyodide the `.whl` files to install. */
  readonly files: readonly ProgramFile[];
}

/** A scripted run: time and input are simulated, so nothing waits and the result is repeatable. */
export interface Script {
  readonly frames: number;
  readonly events?: readonly ScriptedEvent[];
  /** Send a `trace` message for each frame. */
  readonly trace?: boolean;
  /** A Pytch program sends each `question` and waits for its answer, then plays at least this many more frames. */
  readonly framesAfterAnswer?: number;
  /** A plain program's `time.sleep` really waits, as at a terminal. */
  readonly realSleep?: boolean;
}

export interface RunOptions {
  readonly seed?: number;
  /** Without a script, the program runs in real time. */
  readonly script?: Script;
  /** An exercise's check, which runs in the program's place and starts the program itself. */
  readonly check?: string;
  /** An entry typed at the console, which runs in the program's place among the names that the last run left. */
  readonly entry?: string;
}

export interface ProgramError {
  /** The language's own name for it, such as `NameError`; `Timeout` and `EngineError` come from the host. */
  readonly type: string;
  readonly message: string;
  /** In the learner's code, counted from 1. */
  readonly line?: number;
  readonly column?: number;
  /** The Pytch frame in which it happened; 0 while loading. */
  readonly frame?: number;
  readonly actor?: string;
  readonly script?: string;
  /** Set when an exercise's check raised it, and not the learner's code; `line` is then in the check. */
  readonly inCheck?: boolean;
}

export type Exit =
  | { readonly type: "exit"; readonly status: "finished" | "stopped" }
  | { readonly type: "exit"; readonly status: "error"; readonly error: ProgramError };

export interface Compiled {
  readonly type: "compiled";
  readonly text: string;
  readonly error?: ProgramError;
}

export interface Completions {
  readonly type: "completions";
  /** What could replace the entry's last `typed.length` characters. */
  readonly names: readonly string[];
  readonly typed: string;
}

export type ToEngine =
  /** Always first. `files` holds the engine's own files by name, since a worker cannot fetch. */
  | { readonly type: "init"; readonly files: Readonly<Record<string, Uint8Array>> }
  /** Brings the engine's `drawingFile` before the first run that needs it, unless `init` did. */
  | { readonly type: "files"; readonly files: Readonly<Record<string, Uint8Array>> }
  | { readonly type: "run"; readonly program: Program; readonly options: RunOptions }
  /** Answers `read`: one line without its line end, or `null` at the end of input. */
  | { readonly type: "stdin"; readonly text: string | null }
  | { readonly type: "stop" }
  /** Answered by `compiled`. */
  | { readonly type: "compile"; readonly code: string }
  /** Asks how a console entry could go on. Answered by `completions`. */
  | { readonly type: "complete"; readonly entry: string }
  | ToStage
  | ToDrawing
  | ToRobot;

export type FromEngine =
  | { readonly type: "ready" }
  | { readonly type: "stdout" | "stderr"; readonly text: string }
  /** The program waits for a line of input. Any prompt has already gone to `stdout`. */
  | { readonly type: "read" }
  | Compiled
  | Completions
  /** From the host: the run has printed `limit` characters, and the rest is dropped. */
  | { readonly type: "output-capped"; readonly limit: number }
  /** The last message of every run. The engine can then take another `run`. */
  | Exit
  | FromStage
  | FromDrawing
  | FromRobot;

/** What an engine's script sees of its host: the `postMessage` and `onmessage` of a worker. */
export interface EngineScope {
  postMessage(message: FromEngine): void;
  onmessage: ((event: { readonly data: ToEngine }) => void) | null;
  /** Called with an uncaught exception from a timer or a promise. By default that is an `EngineError`. */
  onuncaught?: (thrown: unknown) => void;
  /** Node only: blocks until one message or timer has been handled, with the promises that it settles. */
  waitForEvent?: () => void;
}

export const FINISHED: Exit = { type: "exit", status: "finished" };
export const STOPPED: Exit = { type: "exit", status: "stopped" };
