import { attribute, textOf, type PyObject } from "../../skulpt/adapter.ts";
import type { Instance } from "./actor.ts";
import type { Watcher } from "../../contracts/stage-messages.ts";

interface Watch {
  readonly owner: PyObject & { $instance?: Instance };
  readonly name: string;
  readonly layout: Omit<Watcher, "value">;
}

/** The variables that are shown on the stage. */
export class Watchers {
  private watches: Watch[] = [];

  show(owner: PyObject, name: string, layout: Watch["layout"]): void {
    const index = this.watches.findIndex((watch) => watch.owner === owner && watch.name === name);
    this.watches[index < 0 ? this.watches.length : index] = { owner, name, layout };
  }

  hide(owner: PyObject, name: string): void {
    this.watches = this.watches.filter((watch) => watch.owner !== owner || watch.name !== name);
  }

  clear(): void {
    this.watches = [];
  }

  /** This can run the learner's properties, and so raise. */
  read(): Watcher[] {
    this.watches = this.watches.filter(({ owner }) => !owner.$instance?.gone);
    return this.watches.map(({ owner, name, layout }) => ({
      ...layout,
      value: textOf(attribute(owner, name)),
    }));
  }
}
