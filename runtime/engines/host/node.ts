// The first script of a bare Node context. It builds an engine's globals from this realm's own objects.
import type { FromEngine } from "../../contracts/engine-protocol.ts";
import { installScope, type Crash, type InstalledScope } from "./scope.ts";

/** Functions of the outer realm. They return only primitives and objects of this one. */
export interface OuterRealm {
  deliver(message: FromEngine | Crash): void;
  now(): number;
  schedule(id: number, milliseconds: number): void;
  cancel(id: number): void;
  waitForEvent(): void;
  byteLength(text: string): number;
  encodeInto(text: string, bytes: Uint8Array): { read: number; written: number };
  decode(bytes: unknown, label: string, fatal: boolean, ignoreBOM: boolean): string;
}

export interface InnerRealm extends InstalledScope {
  fire(id: number): void;
}

const LIMITS = { output: 16_000_000, burst: 20_000, perMillisecond: 20 };

/** Wraps an outer function so that a program can reach neither it nor its errors, even a stack overflow. */
function guarded<Args extends unknown[], Result>(call: (...args: Args) => Result): (...args: Args) => Result {
  const apply = Reflect.apply;
  return (...args) => {
    try {
      return apply(call, undefined, args);
    } catch (thrown) {
      const { name, message } = thrown as Error;
      throw name === "RangeError" ? new RangeError(`${message}`) : new TypeError(`${message}`);
    }
  };
}

function textCodecs(outer: OuterRealm): object {
  const byteLength = guarded(outer.byteLength);
  const encodeInto = guarded(outer.encodeInto);
  const decode = guarded(outer.decode);
  return {
    TextEncoder: class TextEncoder {
      encode(text = ""): Uint8Array {
        const bytes = new Uint8Array(byteLength(`${text}`));
        encodeInto(`${text}`, bytes);
        return bytes;
      }
      encodeInto(text: string, bytes: Uint8Array): object {
        const { read, written } = encodeInto(`${text}`, bytes);
        return { read, written };
      }
    },
    TextDecoder: class TextDecoder {
      constructor(
        readonly encoding = "utf-8",
        private readonly options: TextDecoderOptions = {},
      ) {}
      decode(bytes?: unknown): string {
        return decode(bytes, `${this.encoding}`, !!this.options.fatal, !!this.options.ignoreBOM);
      }
    },
  };
}

export function install(outer: OuterRealm): InnerRealm {
  const schedule = guarded(outer.schedule);
  const cancel = guarded(outer.cancel);
  const timers = new Map<number, () => void>();
  let lastTimer = 0;

  Object.assign(globalThis, textCodecs(outer), {
    performance: { now: guarded(outer.now) },
    waitForEvent: guarded(outer.waitForEvent),
    queueMicrotask: (task: () => void): void => void Promise.resolve().then(task),
    setTimeout(task: (...args: unknown[]) => void, delay = 0, ...args: unknown[]): number {
      timers.set(++lastTimer, () => task(...args));
      schedule(lastTimer, +delay || 0);
      return lastTimer;
    },
    clearTimeout(id: number): void {
      if (timers.delete(id)) cancel(+id);
    },
  });
  // Node implements these two itself, and would throw objects of the outer realm.
  Reflect.deleteProperty(WebAssembly, "compileStreaming");
  Reflect.deleteProperty(WebAssembly, "instantiateStreaming");

  const scope = installScope(guarded(outer.deliver), LIMITS);
  return {
    ...scope,
    fire(id) {
      const task = timers.get(id);
      timers.delete(id);
      try {
        task?.();
      } catch (thrown) {
        scope.uncaught(thrown);
      }
    },
  };
}
