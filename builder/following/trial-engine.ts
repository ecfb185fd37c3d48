import { posix } from "node:path";
import type { TrialEngine } from "../../runtime/following/behaviour/observer.ts";
import { startEngine, type HeadlessEngine } from "../headless/headless.ts";
import type { Tutorial } from "../history/tutorial.ts";

const TIMEOUT_SECONDS = 4;
const IDLE_MS = 10_000;

/** A tutorial's engine, started on first use and ended once idle. It never keeps Node running. */
export function trialEngine({ engine, assets, wheels }: Tutorial): TrialEngine {
  const files = [...assets, ...wheels]
    .filter(({ path }) => !path.startsWith("tutorial-assets/"))
    .map(({ path, bytes }) => ({ name: posix.basename(path), bytes }));
  let running: HeadlessEngine | undefined;
  let idle: NodeJS.Timeout | undefined;
  function end(): void {
    running?.dispose();
    running = undefined;
  }
  return {
    async run(code, options, onMessage) {
      clearTimeout(idle);
      running ??= startEngine(engine);
      const exit = await running.run({ code, files }, options, {
        timeoutSeconds: TIMEOUT_SECONDS,
        onMessage,
      });
      idle = setTimeout(end, IDLE_MS).unref();
      return exit;
    },
    send: (message) => running?.send(message),
  };
}
