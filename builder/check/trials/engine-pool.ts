import { availableParallelism } from "node:os";
import type { InstalledEngine } from "../../headless/engine-files.ts";
import { startEngine, type HeadlessEngine } from "../../headless/headless.ts";

/** Runs at most one engine for each core at a time. Engines are started on demand and reused. */
export class EnginePool {
  private readonly idle: { readonly name: string; readonly engine: HeadlessEngine }[] = [];
  private readonly waiting: (() => void)[] = [];
  private free = availableParallelism();

  async use<T>(info: InstalledEngine, work: (engine: HeadlessEngine) => Promise<T>): Promise<T> {
    if (this.free > 0) this.free--;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    const at = this.idle.findIndex(({ name }) => name === info.name);
    const engine = (at >= 0 && this.idle.splice(at, 1)[0]?.engine) || startEngine(info);
    try {
      return await work(engine);
    } finally {
      this.idle.push({ name: info.name, engine });
      const next = this.waiting.shift();
      if (next) next();
      else this.free++;
    }
  }

  dispose(): void {
    for (const { engine } of this.idle.splice(0)) engine.dispose();
  }
}
