import type { ImageRequest } from "../../runtime/contracts/drawing-messages.ts";
import { readEngineMessage } from "../../runtime/engines/host/messages.ts";
import {
  STOPPED,
  type Exit,
  type FromEngine,
  type ToEngine,
} from "../../runtime/contracts/engine-protocol.ts";
import { failure } from "../../runtime/engines/common/failure.ts";
import { BUILT_IN_ENGINES } from "../../runtime/contracts/engines.ts";
import { BlockedByHeader } from "./sandbox-page.ts";
import type { Sandbox } from "./sandbox.ts";
import { t } from "../../locales/translate.ts";

const START_LIMIT_MS = 180_000;
/** Matches the errors that a browser gives when it is too old for a script or a WebAssembly module. */
const TOO_NEW = /SyntaxError|CompileError|LinkError|WebAssembly/;

function cannotOpen(engine: string, error: unknown): string {
  return error instanceof BlockedByHeader
    ? t("runner.blocked", { header: error.header })
    : t("runner.download", { engine });
}

/** One worker, from before its engine has been downloaded until it is ended. */
export class EngineWorker {
  /** Settles once the engine is ready, or has ended. */
  readonly started: Promise<void>;
  ready = false;
  /** Why the worker ended. An ended worker cannot be used again. */
  ended: Exit | undefined;
  /** Receives every message, and a last `exit` if the worker ends. */
  listener: ((message: FromEngine) => void) | undefined;
  private worker: Worker | undefined;
  /** The queue of image conversions, which run one at a time. */
  private images = Promise.resolve();
  private readonly added = new Set<string>();
  private markStarted = (): void => {};

  constructor(
    private readonly engine: string,
    private readonly sandbox: Promise<Sandbox>,
  ) {
    this.started = new Promise((resolve) => (this.markStarted = resolve));
    sandbox
      .then(
        (opened) => this.start(opened),
        (error) => this.end(failure("EngineError", cannotOpen(engine, error))),
      )
      .catch((error) => this.fail(String(error)));
  }

  send(message: ToEngine): void {
    if (this.ready) this.worker?.postMessage(message);
  }

  has(file: string): boolean {
    return this.added.has(file);
  }

  /** Gives the worker one more of its engine's files. Says whether that could be downloaded. */
  async add(file: string): Promise<boolean> {
    const files = await this.sandbox.then((opened) => opened.download(file)).catch(() => undefined);
    await this.started;
    if (files && !this.has(file)) this.send({ type: "files", files });
    if (files) this.added.add(file);
    return files !== undefined;
  }

  end(reason: Exit = STOPPED): void {
    if (this.ended) return;
    this.ended = reason;
    this.worker?.terminate();
    this.markStarted();
    this.listener?.(reason);
  }

  crash(reason: string = t("runner.silent")): void {
    this.end(failure("EngineError", t("runner.crash", { engine: this.engine, reason })));
  }

  /** An engine that fails before it is ready has run none of the learner's code, so the cause may be the browser. */
  private fail(reason: string | undefined): void {
    const isOurs = BUILT_IN_ENGINES.some(({ name }) => name === this.engine);
    if (this.ready || !isOurs || !reason || !TOO_NEW.test(reason)) return this.crash(reason);
    this.end(failure("EngineError", t("runner.tooOld", { engine: this.engine, reason })));
  }

  private start(sandbox: Sandbox): void {
    if (this.ended) return;
    this.worker = sandbox.createWorker();
    this.worker.onerror = (event) => this.fail(event.message);
    this.worker.onmessage = (event) => this.ended || this.receive(event.data);
    const slow = setTimeout(() => this.crash(), START_LIMIT_MS);
    void this.started.then(() => clearTimeout(slow));
  }

  private receive(data: unknown): void {
    const message = readEngineMessage(data);
    if (message?.type === "ready") {
      this.ready = true;
      this.markStarted();
    } else if (message?.type === "crash") this.fail(message.message);
    else if (message?.type === "image-request") this.images = this.images.then(() => this.convert(message));
    else if (message) this.listener?.(message);
  }

  private async convert(request: ImageRequest): Promise<void> {
    if (this.ended) return;
    const converter = await import("./images.ts").catch(() => undefined);
    this.send((await converter?.answerImageRequest(request)) ?? { type: "image-answer", result: null });
  }
}
