import type { Fault } from "../../contracts/robot-messages.ts";

/** The message of the `RuntimeError` that a program sees. */
export const FAULT_TEXTS: Readonly<Record<Fault, string>> = {
  nose: "The robot's nose button was pressed, so the program has stopped.",
  disconnected: "The robot has disconnected. Connect it again and run the program.",
  stall: "One of the robot's motors is stuck. Free it and run the program again.",
  cliff: "The robot has reached an edge or has been lifted. Put it down and run the program again.",
  silent: "The robot did not answer in time. Check that it is switched on and close by.",
};
