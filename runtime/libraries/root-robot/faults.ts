import { PythonError } from "../common/python-error.ts";
import { FAULT_TEXTS } from "./fault-texts.ts";
import type { Fault } from "../../contracts/robot-messages.ts";

export function errorOf(fault: Fault): PythonError {
  return new PythonError("RuntimeError", FAULT_TEXTS[fault]);
}
