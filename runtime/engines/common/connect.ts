import type { EngineScope, FromEngine, ToEngine } from "../../contracts/engine-protocol.ts";

const scope = globalThis as unknown as EngineScope;

/** Takes `postMessage` and `onmessage` for the engine alone, so that a learner's program cannot use them. */
export function connect(receive: (message: ToEngine) => void): (message: FromEngine) => void {
  const send = scope.postMessage;
  Reflect.deleteProperty(scope, "postMessage");
  const onmessage: EngineScope["onmessage"] = ({ data }) => receive(data);
  Object.defineProperty(scope, "onmessage", { value: onmessage, writable: false, configurable: false });
  return send;
}
