import {
  attribute,
  bool,
  exception,
  float,
  int,
  isClass,
  isInt,
  isNumber,
  isStr,
  list,
  nameOf,
  None,
  Sk,
  str,
  textOf,
  type Natives,
  type Outcome,
  type PyObject,
} from "../../skulpt/adapter.ts";
import { floatText } from "../../skulpt/language/floats.ts";
import { SHORTCUTS } from "../../skulpt/compiler/shortcuts.ts";
import type { Instance, Actor } from "./actor.ts";
import type { Game } from "./game.ts";
import { indexOfLabel } from "./assets.ts";

const TURN = 2 * Math.PI;

/** Like the reference VM, a sprite accepts any position or size; what is not a number is not drawn. */
const drawnAs = ({ v }: PyObject): number => (typeof v === "number" ? v : Number(v));

export function numberFrom(value: PyObject, what: string): number {
  if (isNumber(value)) return Number(value.v);
  throw exception("TypeError", `${what} must be a number, not '${value.tp$name}'`);
}

function setX(instance: Instance, x: PyObject): void {
  instance.givenX = x;
  instance.x = drawnAs(x);
}

function setY(instance: Instance, y: PyObject): void {
  instance.givenY = y;
  instance.y = drawnAs(y);
}

function switchAppearance(instance: Instance, choice: PyObject): void {
  const { name, assets } = instance.actor;
  const { noun, appearances } = assets;
  if (isStr(choice)) return instance.setAppearance(indexOfLabel(appearances, choice.v, noun, name));
  if (!isInt(choice)) throw exception("ValueError", `a ${noun} is chosen by its name or by a whole number`);
  if (choice.v >= 0 && choice.v < appearances.length) return instance.setAppearance(choice.v);
  const last = appearances.length - 1;
  const range = last < 0 ? `it has no ${noun}s` : `its ${noun}s are numbered from 0 to ${last}`;
  throw exception("ValueError", `${name} has no ${noun} number ${choice.v}; ${range}`);
}

function nextAppearance(instance: Instance, steps: PyObject): void {
  const { noun, appearances } = instance.actor.assets;
  if (!isInt(steps)) throw exception("ValueError", "n_steps must be a whole number");
  if (appearances.length === 0) throw exception("ValueError", `${instance.actor.name} has no ${noun}s`);
  const count = appearances.length;
  instance.setAppearance((((instance.appearanceNumber + Number(steps.v)) % count) + count) % count);
}

function appearanceName({ appearance, actor }: Instance): PyObject {
  if (!appearance) throw exception("TypeError", `${actor.name} has no ${actor.assets.noun}s`);
  return str(appearance.label);
}

/** Radians leave a direction of 30 as 29.999999999999996, which the reference VM prints as 30.0. */
function printedRoundly(degrees: number): PyObject {
  const value = float(degrees);
  if (!Number.isInteger(degrees)) value.str$ = () => floatText(Number(degrees.toPrecision(16)));
  return value;
}

export function actorNamed(game: Game, type: PyObject, caller: string): Actor {
  const actor = game.registry.actorOf(type);
  if (actor) return actor;
  if (!isClass(type))
    throw exception("TypeError", `${caller}() needs a class of sprite, not a '${type.tp$name}' object`);
  const reason = game.scheduler.loading
    ? "is not on the stage until the program has loaded"
    : "is not one of the program's sprites";
  throw exception("ValueError", `${caller}(): ${nameOf(type)} ${reason}`);
}

/** The bodies of the `@_native` methods of `Actor`, `Sprite` and `Stage` in pytch.py. */
export function actorMethods(game: Game): Natives {
  const { registry, scheduler, sounds } = game;
  const of = (self: PyObject): Instance => registry.instanceOf(self);
  const instancesOf = (type: PyObject, caller: string): PyObject[] =>
    actorNamed(game, type, caller).instances.map(({ self }) => self);
  const appearanceNumber = (self: PyObject): PyObject =>
    of(self).appearance ? int(of(self).appearanceNumber) : None;
  const layers = (count: PyObject): number => Math.trunc(drawnAs(count)) || 0;

  function play(self: PyObject, label: PyObject, caller: string, waits: boolean): Outcome {
    scheduler.thread(caller);
    if (!isStr(label)) throw exception("TypeError", `${caller}() needs the name of a sound, as a string`);
    return scheduler.pauseAfter(() => {
      const instance = of(self);
      const { name, assets } = instance.actor;
      const sound = assets.sounds[indexOfLabel(assets.sounds, label.v, "sound", name)]!;
      const hasEnded = sounds.play(instance, sound, scheduler.frame);
      return waits ? hasEnded : undefined;
    });
  }

  return {
    __init__(self) {
      const instance = of(self);
      const { name, isStage, assets } = instance.actor;
      if (isStage && assets.appearances.length === 0)
        throw exception("ValueError", `the stage ${name} has no Backdrops`);
      Object.assign(instance, { givenX: int(0), givenY: int(0), givenSize: float(1) });
      Object.assign(instance, { x: 0, y: 0, size: 1, rotation: 0, speech: "" });
      instance.setAppearance(0);
      instance.shown =
        isStage || (assets.appearances.length > 0 && Sk.misceval.isTrue(attribute(self, "start_shown")));
    },

    the_original: (type) => actorNamed(game, type, "the_original").instances[0]!.self,
    the_only: (type) => actorNamed(game, type, "the_only").instances[0]!.self,
    all_instances: (type) => list(instancesOf(type, "all_instances")),
    all_clones: (type) => list(instancesOf(type, "all_clones").slice(1)),
    delete_this_clone() {
      // As on the reference VM, this deletes the instance whose script is running, not `self`.
      registry.delete(scheduler.thread("delete_this_clone").instance);
      return scheduler.pause();
    },

    x_position: (self) => of(self).givenX,
    y_position: (self) => of(self).givenY,
    set_x: (self, x) => setX(of(self), x),
    set_y: (self, y) => setY(of(self), y),
    change_x: (self, dx) => setX(of(self), SHORTCUTS.inPlace(of(self).givenX, dx, "Add")),
    change_y: (self, dy) => setY(of(self), SHORTCUTS.inPlace(of(self).givenY, dy, "Add")),
    go_to_xy(self, x, y) {
      setX(of(self), x);
      setY(of(self), y);
    },
    direction: (self) => printedRoundly(of(self).degrees),
    point_degrees(self, angle) {
      of(self).rotation = (numberFrom(angle, "an angle") * Math.PI) / 180;
    },
    turn_degrees(self, angle) {
      const instance = of(self);
      const rotation = (instance.rotation + (numberFrom(angle, "an angle") * Math.PI) / 180) % TURN;
      instance.rotation = rotation < 0 ? rotation + TURN : rotation + 0;
    },
    size: (self) => of(self).givenSize,
    set_size(self, size) {
      of(self).givenSize = size;
      of(self).size = drawnAs(size);
    },
    touching: (self, type) => bool(of(self).touchesAny(actorNamed(game, type, "touching").instances)),

    show(self) {
      const instance = of(self);
      if (instance.actor.assets.appearances.length === 0) {
        throw exception("RuntimeError", `${instance.actor.name} cannot be shown, because it has no Costumes`);
      }
      instance.shown = true;
    },
    hide: (self) => void (of(self).shown = false),
    _is_shown: (self) => bool(of(self).shown),
    switch_costume: (self, choice) => switchAppearance(of(self), choice),
    switch_backdrop: (self, choice) => switchAppearance(of(self), choice),
    next_costume: (self, steps) => nextAppearance(of(self), steps),
    next_backdrop: (self, steps) => nextAppearance(of(self), steps),
    costume_number: appearanceNumber,
    backdrop_number: appearanceNumber,
    costume_name: (self) => appearanceName(of(self)),
    backdrop_name: (self) => appearanceName(of(self)),
    go_to_front_layer: (self) => registry.moveLayers(of(self), Infinity),
    go_to_back_layer: (self) => registry.moveLayers(of(self), -Infinity),
    go_forward_layers: (self, count) => registry.moveLayers(of(self), layers(count)),
    go_backward_layers: (self, count) => registry.moveLayers(of(self), -layers(count)),

    say(self, text) {
      if (!isStr(text) && !isNumber(text)) {
        throw exception("ValueError", `say() needs a string or a number, not '${text.tp$name}'`);
      }
      of(self).speech = textOf(text);
      of(self).speeches++;
    },
    _speeches: (self) => int(of(self).speeches),

    start_sound: (self, label) => play(self, label, "start_sound", false),
    play_sound_until_done: (self, label) => play(self, label, "play_sound_until_done", true),
    sound_volume: (self) => float(of(self).volume),
    set_sound_volume: (self, gain) => sounds.setVolume(of(self), numberFrom(gain, "a volume")),
    change_sound_volume: (self, change) =>
      sounds.setVolume(of(self), of(self).volume + numberFrom(change, "a change of volume")),
  };
}
