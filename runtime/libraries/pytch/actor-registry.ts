import type { Program } from "../../contracts/engine-protocol.ts";
import {
  call,
  exception,
  isClass,
  isSequence,
  nameOf,
  Sk,
  str,
  type Names,
  type PyObject,
  type PyType,
} from "../../skulpt/adapter.ts";
import { withErrorContext } from "../../skulpt/compiler/errors.ts";
import { deepCopy } from "../../skulpt/copying.ts";
import { Instance, type Actor, type Handler } from "./actor.ts";
import { readAssets } from "./assets.ts";

export const MAX_CLONES = 5000;

function handlersOf(type: PyType): Map<string, Handler[]> {
  const handlers = new Map<string, Handler[]>();
  const names = new Set(type.prototype.tp$mro.flatMap(({ prototype }) => Object.keys(prototype)));
  for (const name of [...names].map(Sk.unfixReserved).sort()) {
    const method = type.$typeLookup(str(name));
    const events = method instanceof Sk.builtin.func ? method.tp$getattr(str("_events")) : undefined;
    if (!method || !events || !isSequence(events)) continue;
    for (const { v } of events.v) handlers.set(`${v}`, [...(handlers.get(`${v}`) ?? []), { name, method }]);
  }
  return handlers;
}

/** A program's actors and their instances. */
export class ActorRegistry {
  /** In the order in which an event starts their scripts. */
  readonly actors: Actor[] = [];
  /** From back to front. */
  readonly stages: Instance[] = [];
  sprites: Instance[] = [];
  clones = 0;
  /** The classes `Actor`, `Sprite` and `Stage`, once pytch.py has defined them. */
  bases: Names = {};
  private readonly known = new Map<PyObject, Actor>();
  private clonesMade = 0;
  private hasDeleted = false;

  constructor(private readonly program: Program) {}

  private describe(type: PyType): Actor {
    const isStage = type.$isSubType(this.bases.Stage!);
    const assets = readAssets(type, isStage ? "backdrop" : "costume", this.program);
    const actor = { type, name: nameOf(type), isStage, assets, handlers: handlersOf(type), instances: [] };
    this.known.set(type, actor);
    return actor;
  }

  instanceOf(self: PyObject): Instance {
    return (self as { $instance?: Instance }).$instance ?? this.createInstance(self);
  }

  private createInstance(self: PyObject): Instance {
    const type = self.ob$type;
    if (!type.$isSubType(this.bases.Actor!)) {
      throw exception("TypeError", `expected a sprite or the stage as self, not '${self.tp$name}'`);
    }
    return new Instance(self, this.known.get(type) ?? this.describe(type));
  }

  /** The actor of a class, once it has its original instance. */
  actorOf(type: PyObject): Actor | undefined {
    const actor = this.known.get(type);
    return actor && actor.instances.length > 0 ? actor : undefined;
  }

  /** Makes an actor of each sprite and stage class among a program's globals. */
  registerAll(globals: Names): void {
    const { Sprite, Stage } = this.bases;
    for (const type of new Set(Object.values(globals))) {
      if (!type || !isClass(type) || type === Sprite || type === Stage) continue;
      if (!type.$isSubType(Sprite!) && !type.$isSubType(Stage!)) continue;
      try {
        const actor = this.describe(type);
        const original = this.instanceOf(call(type));
        actor.instances.push(original);
        (actor.isStage ? this.stages : this.sprites).push(original);
        if (actor.isStage) this.actors.unshift(actor);
        else this.actors.push(actor);
      } catch (thrown) {
        throw withErrorContext(thrown, { actor: nameOf(type) });
      }
    }
  }

  /** Adds a copy of `parent` just behind it, or at the front if the parent is not on the stage. */
  clone(parent: Instance, actor: Actor): Instance {
    const clone = this.instanceOf(deepCopy(parent.self));
    this.clones++;
    clone.cloneNumber = ++this.clonesMade;
    actor.instances.push(clone);
    const layer = this.sprites.indexOf(parent);
    this.sprites.splice(layer < 0 ? this.sprites.length : layer, 0, clone);
    return clone;
  }

  /** A deleted clone stays until `removeDeleted`. */
  delete(instance: Instance): void {
    if (instance.cloneNumber > 0) instance.deleted = this.hasDeleted = true;
  }

  removeDeleted(): void {
    if (!this.hasDeleted) return;
    this.hasDeleted = false;
    for (const instance of this.sprites) instance.gone = instance.deleted;
    const remaining = this.sprites.filter(({ gone }) => !gone);
    this.clones -= this.sprites.length - remaining.length;
    this.sprites = remaining;
    for (const actor of this.actors) actor.instances = actor.instances.filter(({ gone }) => !gone);
  }

  /** Moves a sprite forward by some layers, or backward if that is negative. */
  moveLayers(instance: Instance, layers: number): void {
    const from = this.sprites.indexOf(instance);
    if (from < 0) return;
    this.sprites.splice(from, 1);
    this.sprites.splice(Math.max(from + layers, 0), 0, instance);
  }

  /** The shown instances, from back to front. */
  shown(): Instance[] {
    return this.stages.concat(this.sprites).filter(({ shown }) => shown);
  }
}
