// The main thread of an engine's process. It runs no program, so it is always free to pass messages on,
// to watch the memory and the time, and to notice that Stepbook has gone.
import { readFileSync } from "node:fs";
import { MessageChannel, Worker } from "node:worker_threads";
import type { Crash } from "../../runtime/engines/host/scope.ts";
import type { FromEngine, ToEngine } from "../../runtime/contracts/engine-protocol.ts";
import { decodeText } from "../../runtime/text/decode.ts";
import { timeCounted, type AlarmRequest, type TimeTaken } from "./engine-clock.ts";
import type { ThreadData } from "./engine-thread.worker.ts";
import { HEAP_LIMIT_MB, MEMORY_LIMIT_MB } from "./limits.ts";

const end = (): boolean => process.kill(process.pid, "SIGKILL");
const [script = "", paths = "{}"] = process.argv.slice(2);
const { port1: port, port2 } = new MessageChannel();
const arrivals = new Int32Array(new SharedArrayBuffer(4));
const asleep = new Int32Array(new SharedArrayBuffer(4));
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

const thread = new Worker(new URL("engine-thread.worker.js", import.meta.url), {
  workerData: { port: port2, arrivals, asleep } satisfies ThreadData,
  transferList: [port2],
  resourceLimits: { maxOldGenerationSizeMb: HEAP_LIMIT_MB, maxYoungGenerationSizeMb: 96 },
}).on("error", crash);

const WATCH_EVERY_MS = 50;
let slept = 0;
let alarm: { readonly id: number; readonly milliseconds: number; readonly setAt: TimeTaken } | undefined;

function timeTaken(): TimeTaken {
  const { user, system } = process.cpuUsage();
  const waiting = thread.performance.eventLoopUtilization().idle + slept;
  return { elapsed: performance.now(), computing: (user + system) / 1000, waiting };
}

function watch(): void {
  // Byte arrays and WebAssembly memories lie outside the heap and its limit.
  if (process.memoryUsage.rss() > MEMORY_LIMIT_MB * 2 ** 20) end();
  if (Atomics.load(asleep, 0)) slept += WATCH_EVERY_MS;
  if (!alarm || timeCounted(alarm.setAt, timeTaken()) < alarm.milliseconds) return;
  const { id } = alarm;
  alarm = undefined;
  // Send the alarm after the batch of messages that is waiting to go out.
  setImmediate(() => process.send?.(id));
}

function receive(message: ToEngine | AlarmRequest): void {
  if ("alarm" in message)
    alarm = { id: message.alarm, milliseconds: message.milliseconds, setAt: timeTaken() };
  else pass(message);
}

port.on("message", report);
process.on("message", receive).on("disconnect", end).on("error", end);
// Ctrl+C reaches this process too, but the parent process handles it.
process.on("SIGINT", () => {});
setInterval(watch, WATCH_EVERY_MS);

try {
  const files = Object.entries<string>(JSON.parse(paths)).map(([name, path]) => [
    name,
    new Uint8Array(readFileSync(path)),
  ]);
  pass({ type: "init", script: decodeText(readFileSync(script)), files: Object.fromEntries(files) });
} catch (error) {
  crash(error as Error);
}
