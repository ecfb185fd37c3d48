// Runs an engine in a context that holds no object or function of this realm.
import { readFileSync } from "node:fs";
import { types } from "node:util";
import vm from "node:vm";
import {
  moveMessagePortToContext,
  receiveMessageOnPort,
  workerData,
  type MessagePort,
} from "node:worker_threads";
import type { InnerRealm, OuterRealm } from "../../runtime/engines/host/node.ts";

export interface ThreadData {
  readonly port: MessagePort;
  /** Counts the messages put on `port`, so that this thread can sleep until the next. */
  readonly arrivals: Int32Array;
  /** Holds 1 while this thread sleeps outside its event loop. */
  readonly asleep: Int32Array;
}

const { arrivals, asleep, port: outerPort } = workerData as ThreadData;

// By default Node would reject import() with an error of this realm.
function importModuleDynamically(): never {
  throw new InnerTypeError("A program cannot import modules.");
}

// DONT_CONTEXTIFY gives an ordinary global object, whose names are many times quicker to look up.
const context = vm.createContext(vm.constants.DONT_CONTEXTIFY as never, { importModuleDynamically });
const InnerTypeError: TypeErrorConstructor = context.TypeError;
// Once moved, the port builds incoming messages from the context's own objects.
const port = moveMessagePortToContext(outerPort, context);
const post = port.postMessage.bind(port);

const timers = new Map<number, { readonly due: number; cancel(): void }>();

function cancel(id: number): void {
  timers.get(id)?.cancel();
  timers.delete(id);
}

function fire(id: number): void {
  cancel(id);
  inside.fire(id);
}

function schedule(id: number, milliseconds: number): void {
  const immediate = milliseconds < 1 ? setImmediate(fire, id) : undefined;
  const timeout = immediate ? undefined : setTimeout(fire, Math.min(milliseconds, 2 ** 31 - 1), id);
  timers.set(id, {
    due: performance.now() + milliseconds,
    cancel: () => (immediate ? clearImmediate(immediate) : clearTimeout(timeout)),
  });
}

function handleOneEvent(): void {
  for (;;) {
    const seen = Atomics.load(arrivals, 0);
    const received = receiveMessageOnPort(port);
    if (received) return inside.receive(received.message);
    const [first] = [...timers].sort(([, a], [, b]) => a.due - b.due);
    const wait = first ? first[1].due - performance.now() : Infinity;
    if (first && wait <= 0) return fire(first[0]);
    Atomics.store(asleep, 0, 1);
    Atomics.wait(arrivals, 0, seen, wait);
    Atomics.store(asleep, 0, 0);
  }
}

const encoder = new TextEncoder();
const utf8 = new TextDecoder();
const outside: OuterRealm = {
  deliver: (message) => post(message),
  now: () => performance.now(),
  schedule,
  cancel,
  waitForEvent() {
    handleOneEvent();
    // Node's only way to run promise callbacks without first returning to the event loop.
    (process as unknown as { _tickCallback(): void })._tickCallback();
  },
  byteLength: (text) => Buffer.byteLength(text),
  encodeInto: (text, bytes) => encoder.encodeInto(text, bytes),
  decode(bytes, label, fatal, ignoreBOM) {
    // Node's message about a wrong argument would inspect it, and hand it objects of this realm.
    if (bytes !== undefined && !ArrayBuffer.isView(bytes) && !types.isAnyArrayBuffer(bytes)) {
      throw new TypeError("Only bytes can be decoded.");
    }
    const plain = label === "utf-8" && !fatal && !ignoreBOM;
    return (plain ? utf8 : new TextDecoder(label, { fatal, ignoreBOM })).decode(bytes as Uint8Array);
  },
};

const source = readFileSync(new URL("engines/context.js", import.meta.url), "utf8");
const installer = `(() => {${source}; return host.install})()`;
const install = vm.runInContext(installer, context, { filename: "stepbook", importModuleDynamically });
const inside: InnerRealm = install(outside);

// If an error of this realm ever leaks to a program, the program must not be able to add to its prototypes.
for (const { prototype } of [Object, Function, Array]) Object.preventExtensions(prototype);

// By default Node would print what was thrown, and so call into it with objects of this realm.
process.on("unhandledRejection", (thrown) => inside.uncaught(thrown));
process.on("uncaughtException", (thrown) => inside.uncaught(thrown));
Object.defineProperty(port, "onmessage", {
  value: (event: MessageEvent) => inside.receive(event.data),
});
port.start();
