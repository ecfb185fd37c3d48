import { isClass, reprOf, Sk, str, textOf, type PyDict, type PyObject } from "../../skulpt/adapter.ts";
import type { Instance } from "./actor.ts";
import type { Game } from "./game.ts";
import type { InstanceVariables } from "../../contracts/stage-messages.ts";

const INSTANCES_PER_ACTOR = 50;
const MAX_VALUE_LENGTH = 200;
const SETTINGS = ["Costumes", "Backdrops", "Sounds", "start_shown"];
const SPRITE_STATE = ["x_position", "y_position", "direction", "size", "costume_name"];

function shortRepr(read: () => PyObject | undefined): string {
  try {
    const text = reprOf(read()!);
    return text.length > MAX_VALUE_LENGTH ? `${text.slice(0, MAX_VALUE_LENGTH)}…` : text;
  } catch {
    return "?";
  }
}

function isVariable(name: string, value: unknown): boolean {
  if (name.startsWith("__") || name.includes("$") || SETTINGS.includes(name)) return false;
  const object = value as PyObject | undefined;
  if (!object?.ob$type || "tp$descr_get" in object) return false;
  return !object.tp$call && !isClass(object) && !(object instanceof Sk.builtin.module);
}

function variableNames(holder: object): string[] {
  return Object.entries(holder).flatMap(([key, value]) => {
    const name = Sk.unfixReserved(key);
    return isVariable(name, value) ? [name] : [];
  });
}

function read(owner: PyObject, names: Iterable<string>): InstanceVariables["variables"] {
  return Array.from(names, (name) => [name, shortRepr(() => owner.tp$getattr(str(name)))]);
}

function describe({ self, actor, appearance, cloneNumber }: Instance): InstanceVariables {
  const own = (self.$d as PyDict).$items().map(([name]) => textOf(name));
  const shared = actor.type.prototype.tp$mro
    .filter((type) => type.sk$klass)
    .flatMap((type) => variableNames(type.prototype));
  const state = actor.isStage ? ["backdrop_name"] : appearance ? SPRITE_STATE : [];
  const variables = read(self, new Set([...own, ...shared, ...state]));
  return { actor: actor.name, clone: cloneNumber, variables };
}

/** What a paused game shows: the program's global variables, if it has any, then each instance's. */
export function variablesOf({ main, registry }: Game): InstanceVariables[] {
  const globals = read(main, variableNames(main.$d));
  return [
    ...(globals.length > 0 ? [{ actor: "global", clone: 0, variables: globals }] : []),
    ...registry.actors.flatMap(({ instances }) => instances.slice(0, INSTANCES_PER_ACTOR).map(describe)),
  ];
}
