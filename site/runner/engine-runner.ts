import { signal } from "@preact/signals";
import {
  STOPPED,
  type Exit,
  type FromEngine,
  type Program,
  type RunOptions,
  type ToEngine,
} from "../../runtime/contracts/engine-protocol.ts";
import type { EngineInfo } from "../../runtime/contracts/engines.ts";
import { failure } from "../../runtime/engines/common/failure.ts";
import { mayDraw } from "../../runtime/libraries/drawing/may-draw.ts";
import { t } from "../../locales/translate.ts";
import { EngineWorker } from "./engine-worker.ts";
import { subscribers, type Listener, type Runner } from "./runner.ts";
import { openSandbox, type Sandbox } from "./sandbox.ts";

/** How long an engine has to obey `stop` before its worker is replaced. */
const STOP_GRACE_MS = 100;
/** After this long a spare worker is started, in case stopping the run means replacing its worker. */
const SPARE_AFTER_MS = 300;
const ANSWER_LIMIT_MS = 20_000;

const CONSOLE_EVENTS = ["stdout", "stderr", "read", "output-capped", "exit"];

interface Run {
  readonly exit: Promise<Exit>;
  stop(): void;
}

export function engineRunner(enginesUrl: string, engine: EngineInfo): Runner {
  const state = signal<Runner["state"]["value"]>("idle");
  const { subscribe, emit } = subscribers();
  let sandbox: Promise<Sandbox> | undefined;
  let current: EngineWorker | undefined;
  let spare: EngineWorker | undefined;
  let latest: Run | undefined;
  let questions: Promise<unknown> = Promise.resolve();

  function newWorker(): EngineWorker {
    if (!sandbox) (sandbox = openSandbox(enginesUrl, engine)).catch(() => (sandbox = undefined));
    return new EngineWorker(engine.name, sandbox);
  }

  function spareWorker(): EngineWorker {
    return spare && !spare.ended ? spare : (spare = newWorker());
  }

  function currentWorker(): EngineWorker {
    if (!current || current.ended) [current, spare] = [spareWorker(), undefined];
    return current;
  }

  /** Brings a worker the drawing modules, if the code may use them and it lacks them. Gives the exit if that fails. */
  function addDrawing(
    worker: EngineWorker,
    code: string,
    check?: string,
  ): Promise<Exit | undefined> | undefined {
    const { drawingFile: file, name } = engine;
    if (!file || worker.has(file) || !mayDraw(code, check)) return undefined;
    const missing = failure("EngineError", t("runner.download", { engine: name }));
    return worker.add(file).then((added) => (added ? undefined : missing));
  }

  function startRun(program: Program, options: RunOptions, earlier: Run | undefined, notify: Listener): Run {
    let stopping = false;
    let interrupt = (): void => {};

    function play(worker: EngineWorker): Promise<Exit> {
      state.value = "running";
      const timers = [setTimeout(spareWorker, SPARE_AFTER_MS)];
      interrupt = () => {
        if (!engine.reusable) return worker.end();
        worker.send({ type: "stop" });
        timers.push(setTimeout(() => worker.end(), STOP_GRACE_MS));
      };
      return new Promise((resolve) => {
        worker.listener = (message) => {
          if (message.type !== "exit") return notify(message);
          worker.listener = undefined;
          timers.forEach(clearTimeout);
          if (!engine.reusable) worker.end();
          if (worker.ended && sandbox) currentWorker();
          resolve(stopping ? STOPPED : message);
        };
        worker.send({ type: "run", program, options });
      });
    }

    async function perform(): Promise<Exit> {
      await earlier?.exit;
      if (stopping) return STOPPED;
      const worker = currentWorker();
      if (options.entry === undefined) emit({ type: "started", program, options });
      const adding = addDrawing(worker, program.code, options.check);
      if (!worker.ready || adding) state.value = "loading";
      await new Promise<unknown>((resolve) => {
        interrupt = () => resolve(undefined);
        void Promise.all([worker.started, questions, adding]).then(resolve);
      });
      const exit = stopping ? STOPPED : (worker.ended ?? (adding && (await adding)) ?? (await play(worker)));
      interrupt = () => {};
      state.value = "idle";
      notify(exit);
      return exit;
    }

    return {
      exit: perform(),
      stop() {
        if (stopping) return;
        stopping = true;
        interrupt();
      },
    };
  }

  function replaceRun(program: Program, options: RunOptions, notify: Listener): Promise<Exit> {
    latest?.stop();
    latest = startRun(program, options, latest, notify);
    return latest.exit;
  }

  /** A worker that is running a program may never answer, so during a run the spare worker is asked. */
  async function answerTo(question: ToEngine): Promise<FromEngine> {
    const worker = state.value === "running" ? spareWorker() : currentWorker();
    await worker.started;
    if (worker.ended) return worker.ended;
    const slow = setTimeout(() => worker.crash(), ANSWER_LIMIT_MS);
    const answer = await new Promise<FromEngine>((resolve) => {
      worker.listener = (message) =>
        ["compiled", "completions", "exit"].includes(message.type) && resolve(message);
      worker.send(question);
    });
    worker.listener = undefined;
    clearTimeout(slow);
    return answer;
  }

  function ask(question: ToEngine): Promise<FromEngine> {
    const loading = state.value === "loading" ? current?.started : undefined;
    // A run that is waiting for the engine to load goes first.
    const turn = Promise.all([questions, loading]).then(() => new Promise((resolve) => setTimeout(resolve)));
    return (questions = turn.then(() => answerTo(question))) as Promise<FromEngine>;
  }

  return {
    state,
    run: (program, options = {}) => replaceRun(program, options, emit),
    enter: (program, entry, listener) =>
      replaceRun(program, { entry }, (event) =>
        (CONSOLE_EVENTS.includes(event.type) ? listener : emit)(event),
      ),
    stop: () => latest?.stop(),
    send: (message) => current?.send(message),
    async compile(code) {
      const answer = await ask({ type: "compile", code });
      if (answer.type === "compiled") return answer;
      return { type: "compiled", text: "", ...("error" in answer && { error: answer.error }) };
    },
    async complete(entry) {
      const answer = await ask({ type: "complete", entry });
      return answer.type === "completions" ? answer : { type: "completions", names: [], typed: "" };
    },
    subscribe,
    warmUp: (code = "") => void addDrawing(currentWorker(), code),
    dispose() {
      const opened = sandbox;
      sandbox = undefined;
      latest?.stop();
      current?.end();
      spare?.end();
      opened?.then((open) => open.close()).catch(() => {});
    },
  };
}
