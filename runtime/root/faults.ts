import { PythonError } from "../python/library.ts";
import { FAULT_TEXTS } from "./fault-texts.ts";
import type { Fault } from "./messages.ts";

export function errorOf(fault: Fault): PythonError {
  return new PythonError("RuntimeError", FAULT_TEXTS[fault]);
}
