import type { EngineScope, FromEngine, ToEngine } from "../../contracts/engine-protocol.ts";
import { outbox, type OutboxLimits } from "./outbox.ts";

/** Sent to the host when the worker has failed and must be replaced. */
export interface Crash {
  readonly type: "crash";
  readonly message: string;
}

export interface InstalledScope {
  /** The first message is `init`, with the engine's script added. */
  receive(message: ToEngine & { readonly script?: string }): void;
  uncaught(thrown: unknown): void;
}

function describe(thrown: unknown): string {
  try {
    return String(thrown);
  } catch {
    return "an unknown fault";
  }
}

/** Returns the global object the `postMessage` and `onmessage` that an engine expects, the same in every host. */
export function installScope(
  deliver: (message: FromEngine | Crash) => void,
  limits: OutboxLimits,
): InstalledScope {
  const scope = globalThis as unknown as EngineScope;
  const post = outbox(deliver, limits);
  for (const [name, value] of Object.entries({ postMessage: post, onmessage: null, self: scope }))
    Object.defineProperty(scope, name, { value, writable: true, configurable: true });

  const crash = (thrown: unknown): void => post({ type: "crash", message: describe(thrown) } as never);

  function uncaught(thrown: unknown): void {
    try {
      (scope.onuncaught ?? crash)(thrown);
    } catch (fault) {
      crash(fault);
    }
  }

  function receive(data: ToEngine & { readonly script?: string }): void {
    try {
      if (data.type === "init") (0, eval)(data.script ?? "");
      if (scope.onmessage) scope.onmessage({ data });
      else crash("its script does not set onmessage");
    } catch (thrown) {
      crash(thrown);
    }
  }

  return { receive, uncaught };
}
