/** A fault that the robot or its link reports. Each one ends the program. */
export type Fault = "nose" | "disconnected" | "stall" | "cliff" | "silent";

export interface Sensors {
  /** The bytes of the robot's last events. */
  readonly bumpers: number;
  readonly touch: number;
  readonly cliff: boolean;
  /** In percent. Absent until the robot has reported it. */
  readonly battery?: number;
}

export const AT_REST: Sensors = { bumpers: 0, touch: 0, cliff: false };

/** In a real-time run the page owns the connection, so that it can stop the robot even if the engine hangs. */
export type ToRobot =
  /** Answers `robot-wanted`, and comes again with each change. A simulated robot's `pace` may be above 1. */
  | { readonly type: "robot-state"; readonly sensors: Sensors; readonly pace: number }
  | { readonly type: "robot-done" }
  | { readonly type: "robot-fault"; readonly fault: Fault };

export type FromRobot =
  | { readonly type: "robot-wanted" }
  /** One at a time, each answered by `robot-done` or `robot-fault`. */
  | { readonly type: "robot-command"; readonly command: Command }
  /** Under a script the engine simulates the robot itself, and reports each packet sent to it, in hex. */
  | { readonly type: "robot-packet"; readonly hex: string };

export type CommandName =
  "stop" | "wheels" | "drive" | "rotate" | "resetPosition" | "marker" | "lights" | "note" | "battery";

export interface Command {
  readonly name: CommandName;
  readonly values: readonly number[];
}
