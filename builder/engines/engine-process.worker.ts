// The main thread of an engine's process. It runs no program, so it is always free to pass messages on,
// to watch the memory, and to notice that Stepbook has gone.
import { readFileSync } from "node:fs";
import { MessageChannel, Worker } from "node:worker_threads";
import type { Crash } from "../../runtime/engines/host/scope.ts";
import type { FromEngine } from "../../runtime/engines/protocol.ts";
import { decodeText } from "../../runtime/text/decode.ts";
import type { ThreadData } from "./engine-thread.worker.ts";
import { HEAP_LIMIT_MB, MEMORY_LIMIT_MB } from "./limits.ts";

const end = (): boolean => process.kill(process.pid, "SIGKILL");
const [script = "", paths = "{}"] = process.argv.slice(2);
const { port1: port, port2 } = new MessageChannel();
const arrivals = new Int32Array(new SharedArrayBuffer(4));
const batch: (FromEngine | Crash)[] = [];

function pass(message: unknown): void {
  port.postMessage(message);
  Atomics.add(arrivals, 0, 1);
  Atomics.notify(arrivals, 0);
}

/** Messages go out in batches, with neighbouring output joined, since each send is a system call. */
function report(message: FromEngine | Crash): void {
  const last = batch.at(-1);
  if (!last) setImmediate(() => process.send?.(batch.splice(0)));
  if ((message.type === "stdout" || message.type === "stderr") && last?.type === message.type) {
    batch[batch.length - 1] = { type: message.type, text: last.text + message.text };
  } else batch.push(message);
}

function crash(error: NodeJS.ErrnoException): void {
  if (error.code === "ERR_WORKER_OUT_OF_MEMORY") end();
  else report({ type: "crash", message: error.message });
}

new Worker(new URL("engine-thread.worker.js", import.meta.url), {
  workerData: { port: port2, arrivals } satisfies ThreadData,
  transferList: [port2],
  resourceLimits: { maxOldGenerationSizeMb: HEAP_LIMIT_MB, maxYoungGenerationSizeMb: 96 },
}).on("error", crash);

port.on("message", report);
process.on("message", pass).on("disconnect", end).on("error", end);
// Ctrl+C reaches this process too, but what it means is for Stepbook to decide.
process.on("SIGINT", () => {});
// Byte arrays and WebAssembly memories lie outside the heap and its limit.
setInterval(() => process.memoryUsage.rss() > MEMORY_LIMIT_MB * 2 ** 20 && end(), 50);

try {
  const files = Object.entries<string>(JSON.parse(paths)).map(([name, path]) => [
    name,
    new Uint8Array(readFileSync(path)),
  ]);
  pass({ type: "init", script: decodeText(readFileSync(script)), files: Object.fromEntries(files) });
} catch (error) {
  crash(error as Error);
}
