// The first script of a browser worker. The worker's opaque origin and the sandbox's content policy are
// what confine a program; removing the web's APIs is a second defence, and makes this host like Node's.
import { installScope } from "./scope.ts";

const KEPT_GLOBALS = new Set(
  `globalThis Infinity NaN undefined eval isFinite isNaN parseFloat parseInt decodeURI decodeURIComponent
  encodeURI encodeURIComponent escape unescape AggregateError Array ArrayBuffer BigInt BigInt64Array
  BigUint64Array Boolean DataView Date Error EvalError FinalizationRegistry Float16Array Float32Array
  Float64Array Function Int8Array Int16Array Int32Array Iterator Map Number Object Promise Proxy RangeError
  ReferenceError RegExp Set String Symbol SyntaxError TypeError Uint8Array Uint8ClampedArray Uint16Array
  Uint32Array URIError WeakMap WeakRef WeakSet Atomics JSON Math Reflect Intl WebAssembly constructor
  setTimeout clearTimeout queueMicrotask performance TextEncoder TextDecoder console`.split(/\s+/),
);

const deliver = postMessage.bind(globalThis);
const listen = addEventListener.bind(globalThis);

for (let holder = globalThis; holder !== Object.prototype; holder = Object.getPrototypeOf(holder)) {
  for (const name of Object.getOwnPropertyNames(holder)) {
    if (!KEPT_GLOBALS.has(name)) Reflect.deleteProperty(holder, name);
  }
}

const scope = installScope(deliver, { output: 1_000_000, burst: 3000, perMillisecond: 2 });

// Catch errors in callbacks here, because Safari reports an uncaught one only as "Script error".
for (const name of ["setTimeout", "queueMicrotask"] as const) {
  const schedule: (task: () => void, delay?: number) => unknown = globalThis[name].bind(globalThis);
  const catching = (task: (...args: unknown[]) => void, delay?: number, ...args: unknown[]): unknown =>
    schedule(() => {
      try {
        task(...args);
      } catch (thrown) {
        scope.uncaught(thrown);
      }
    }, delay);
  Object.assign(globalThis, { [name]: catching });
}

listen("message", (event) => scope.receive(event.data));
listen("error", (event) => {
  event.preventDefault();
  scope.uncaught(event.error ?? event.message);
});
listen("unhandledrejection", (event) => {
  event.preventDefault();
  scope.uncaught(event.reason);
});
