import { computed, signal } from "@preact/signals";
import { checkOutput, type Player } from "../../runtime/engines/output-check.ts";
import {
  STOPPED,
  type Exit,
  type FromEngine,
  type Program,
  type RunOptions,
} from "../../runtime/contracts/engine-protocol.ts";
import { CHECKING_ENGINE, type EngineInfo } from "../../runtime/contracts/engines.ts";
import type { PageData } from "../../runtime/contracts/page-data.ts";
import { engineRunner } from "./engine-runner.ts";
import { subscribers, type Runner } from "./runner.ts";

/** Runs checks on Python for an engine that cannot run them. Subscribers see each check as a single run. */
function withPythonChecks(own: Runner, python: Runner): Runner {
  const { subscribe, emit } = subscribers();
  const checking = signal(false);
  let latest: Promise<unknown> = Promise.resolve();
  let stops = 0;
  own.subscribe((event) => checking.value || emit(event));

  function stop(): void {
    stops += 1;
    own.stop();
    python.stop();
  }

  async function check(program: Program, options: RunOptions, stopped: () => boolean): Promise<Exit> {
    const playerOf = (runner: Runner): Player => ({
      send: runner.send,
      async play(part, partOptions, listener) {
        if (stopped()) return STOPPED;
        const unsubscribe = runner.subscribe((event) => listener(event as FromEngine));
        return runner.run(part, partOptions).finally(unsubscribe);
      },
    });
    checking.value = true;
    emit({ type: "started", program, options });
    const exit = await checkOutput({ own: playerOf(own), python: playerOf(python) }, program, options);
    checking.value = false;
    emit(exit);
    return exit;
  }

  return {
    ...own,
    state: computed(() => (checking.value ? "running" : own.state.value)),
    subscribe,
    stop,
    run(program, options = {}) {
      stop();
      const stopsBefore = stops;
      const stopped = (): boolean => stops !== stopsBefore;
      const exit = latest.then(() => {
        if (stopped()) return STOPPED;
        return options.check === undefined ? own.run(program, options) : check(program, options, stopped);
      });
      latest = exit;
      return exit;
    },
    dispose() {
      stop();
      own.dispose();
      python.dispose();
    },
  };
}

export function createRunner(page: Pick<PageData, "enginesUrl">, engine: EngineInfo): Runner {
  const own = engineRunner(page.enginesUrl, engine);
  return engine.runsChecks ? own : withPythonChecks(own, engineRunner(page.enginesUrl, CHECKING_ENGINE));
}
