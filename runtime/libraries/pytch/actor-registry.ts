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
import { noting } from "../../skulpt/compiler/errors.ts";
import { deepCopy } from "../../skulpt/copying.ts";
import { Body } from "./instance.ts";
import { readWardrobe, type Wardrobe } from "./assets.ts";

export const MAX_CLONES = 5000;

export interface Handler {
  readonly name: string;
  readonly method: PyObject;
}

/** A class of sprite or stage. */
export interface Actor {
  readonly type: PyType;
  readonly name: string;
  readonly isStage: boolean;
  readonly wardrobe: Wardrobe;
  /** By the name of the event that starts them. */
  readonly handlers: ReadonlyMap<string, readonly Handler[]>;
  /** The original, then its clones by age. Empty unless the class is one of the program's actors. */
  instances: Body[];
}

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
export class Cast {
  /** In the order in which an event starts their scripts. */
  readonly actors: Actor[] = [];
  /** From back to front. */
  readonly stages: Body[] = [];
  sprites: Body[] = [];
  clones = 0;
  /** The classes `Actor`, `Sprite` and `Stage`, once pytch.py has defined them. */
  bases: Names = {};
  private readonly known = new Map<PyObject, Actor>();
  private clonesMade = 0;
  private hasDeleted = false;

  constructor(private readonly program: Program) {}

  private describe(type: PyType): Actor {
    const isStage = type.$isSubType(this.bases.Stage!);
    const wardrobe = readWardrobe(type, isStage ? "backdrop" : "costume", this.program);
    const actor = { type, name: nameOf(type), isStage, wardrobe, handlers: handlersOf(type), instances: [] };
    this.known.set(type, actor);
    return actor;
  }

  bodyOf(self: PyObject): Body {
    return (self as { $body?: Body }).$body ?? this.embody(self);
  }

  private embody(self: PyObject): Body {
    const type = self.ob$type;
    if (!type.$isSubType(this.bases.Actor!)) {
      throw exception("TypeError", `expected a sprite or the stage as self, not '${self.tp$name}'`);
    }
    return new Body(self, this.known.get(type) ?? this.describe(type));
  }

  /** The actor of a class, once it has its original instance. */
  actorOf(type: PyObject): Actor | undefined {
    const actor = this.known.get(type);
    return actor && actor.instances.length > 0 ? actor : undefined;
  }

  /** Makes an actor of each sprite and stage class among a program's globals. */
  assemble(globals: Names): void {
    const { Sprite, Stage } = this.bases;
    for (const type of new Set(Object.values(globals))) {
      if (!type || !isClass(type) || type === Sprite || type === Stage) continue;
      if (!type.$isSubType(Sprite!) && !type.$isSubType(Stage!)) continue;
      try {
        this.admit(this.describe(type));
      } catch (thrown) {
        throw noting(thrown, { actor: nameOf(type) });
      }
    }
  }

  private admit(actor: Actor): void {
    const original = this.bodyOf(call(actor.type));
    actor.instances.push(original);
    (actor.isStage ? this.stages : this.sprites).push(original);
    if (actor.isStage) this.actors.unshift(actor);
    else this.actors.push(actor);
  }

  /** Adds a copy of `parent` just behind it, or at the front if the parent is not on the stage. */
  clone(parent: Body, actor: Actor): Body {
    const clone = this.bodyOf(deepCopy(parent.self));
    this.clones++;
    clone.cloneNumber = ++this.clonesMade;
    actor.instances.push(clone);
    const layer = this.sprites.indexOf(parent);
    this.sprites.splice(layer < 0 ? this.sprites.length : layer, 0, clone);
    return clone;
  }

  /** A deleted clone stays until `sweep`. */
  delete(body: Body): void {
    if (body.cloneNumber > 0) body.deleted = this.hasDeleted = true;
  }

  sweep(): void {
    if (!this.hasDeleted) return;
    this.hasDeleted = false;
    for (const body of this.sprites) body.gone = body.deleted;
    const remaining = this.sprites.filter(({ gone }) => !gone);
    this.clones -= this.sprites.length - remaining.length;
    this.sprites = remaining;
    for (const actor of this.actors) actor.instances = actor.instances.filter(({ gone }) => !gone);
  }

  /** Moves a sprite forward by some layers, or backward if that is negative. */
  moveLayers(body: Body, layers: number): void {
    const from = this.sprites.indexOf(body);
    if (from < 0) return;
    this.sprites.splice(from, 1);
    this.sprites.splice(Math.max(from + layers, 0), 0, body);
  }

  /** The shown instances, from back to front. */
  shown(): Body[] {
    const shown: Body[] = [];
    for (const layer of [this.stages, this.sprites])
      for (const body of layer) if (body.shown) shown.push(body);
    return shown;
  }
}
