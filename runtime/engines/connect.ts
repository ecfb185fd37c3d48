import { failure, type EngineScope, type FromEngine, type ToEngine } from "./protocol.ts";

const scope = globalThis as unknown as EngineScope;

/** Takes the worker's two ends for the engine alone, so that a program can neither post nor listen. */
export function connect(receive: (message: ToEngine) => void): (message: FromEngine) => void {
  const send = scope.postMessage;
  Reflect.deleteProperty(scope, "postMessage");
  const onmessage: EngineScope["onmessage"] = ({ data }) => receive(data);
  Object.defineProperty(scope, "onmessage", { value: onmessage, writable: false, configurable: false });
  return send;
}

/** The answer to an exercise's check from an engine that is not Python. */
export const NO_CHECKS = failure(
  "EngineError",
  "An exercise's check is Python, so it needs the skulpt or pyodide engine.",
);
