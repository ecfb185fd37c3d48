import type { EngineScope, FromEngine, ToEngine } from "../../contracts/engine-protocol.ts";

const scope = globalThis as unknown as EngineScope;

/** Takes the worker's two ends for the engine alone, so that a program can neither post nor listen. */
export function connect(receive: (message: ToEngine) => void): (message: FromEngine) => void {
  const send = scope.postMessage;
  Reflect.deleteProperty(scope, "postMessage");
  const onmessage: EngineScope["onmessage"] = ({ data }) => receive(data);
  Object.defineProperty(scope, "onmessage", { value: onmessage, writable: false, configurable: false });
  return send;
}
