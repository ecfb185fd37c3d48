import type { FromEngine } from "../../contracts/engine-protocol.ts";

export interface OutboxLimits {
  /** Characters of output in one run. */
  readonly output: number;
  /** How many messages may be sent at once, and how many more each millisecond after that. */
  readonly burst: number;
  readonly perMillisecond: number;
}

/**
 * An engine's `postMessage`. A worker in a loop receives no messages, so it limits its own rate:
 * past the burst, output is joined into fewer messages, and anything else waits its turn.
 */
export function outbox(
  deliver: (message: FromEngine) => void,
  limits: OutboxLimits,
): (message: FromEngine) => void {
  // Keep references to these globals, because a program may replace them.
  const now = performance.now.bind(performance);
  const later = setTimeout;
  let allowance = limits.burst;
  let countedAt = now();
  let room = limits.output;
  let held: { type: "stdout" | "stderr"; text: string } | undefined;
  let flushDue = false;

  function mayLeave(): boolean {
    const time = now();
    allowance += (time - countedAt) * limits.perMillisecond;
    if (allowance > limits.burst) allowance = limits.burst;
    countedAt = time;
    return allowance >= 1;
  }

  function send(message: FromEngine): void {
    while (!mayLeave());
    allowance -= 1;
    deliver(message);
  }

  function flush(): void {
    const message = held;
    held = undefined;
    if (message) send(message);
  }

  function write(type: "stdout" | "stderr", text: string): void {
    if (room < 0 || text === "") return;
    if (held?.type !== type) flush();
    held = { type, text: (held?.text ?? "") + (text.length > room ? text.slice(0, room) : text) };
    room -= text.length;
    if (room < 0 || mayLeave()) flush();
    if (room < 0) send({ type: "output-capped", limit: limits.output });
    if (!held || flushDue) return;
    flushDue = true;
    later(() => {
      flushDue = false;
      flush();
    }, 1);
  }

  return (message) => {
    if (message.type === "stdout" || message.type === "stderr") return write(message.type, `${message.text}`);
    flush();
    if (message.type === "exit") room = limits.output;
    send(message);
  };
}
