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
import type { Body } from "./instance.ts";
import type { Actor } from "./actor-registry.ts";
import type { Game } from "./game.ts";
import { indexOfLabel } from "./assets.ts";

const TURN = 2 * Math.PI;

/** Like the reference VM, a sprite accepts any position or size; what is not a number is not drawn. */
const drawnAs = ({ v }: PyObject): number => (typeof v === "number" ? v : Number(v));

export function numberFrom(value: PyObject, what: string): number {
  if (isNumber(value)) return Number(value.v);
  throw exception("TypeError", `${what} must be a number, not '${value.tp$name}'`);
}

function setX(body: Body, x: PyObject): void {
  body.givenX = x;
  body.x = drawnAs(x);
}

function setY(body: Body, y: PyObject): void {
  body.givenY = y;
  body.y = drawnAs(y);
}

function switchLook(body: Body, choice: PyObject): void {
  const { name, wardrobe } = body.actor;
  const { noun, looks } = wardrobe;
  if (isStr(choice)) return body.wear(indexOfLabel(looks, choice.v, noun, name));
  if (!isInt(choice)) throw exception("ValueError", `a ${noun} is chosen by its name or by a whole number`);
  if (choice.v >= 0 && choice.v < looks.length) return body.wear(choice.v);
  const range =
    looks.length > 0 ? `its ${noun}s are numbered from 0 to ${looks.length - 1}` : `it has no ${noun}s`;
  throw exception("ValueError", `${name} has no ${noun} number ${choice.v}; ${range}`);
}

function nextLook(body: Body, steps: PyObject): void {
  const { noun, looks } = body.actor.wardrobe;
  if (!isInt(steps)) throw exception("ValueError", "n_steps must be a whole number");
  if (looks.length === 0) throw exception("ValueError", `${body.actor.name} has no ${noun}s`);
  body.wear((((body.lookNumber + Number(steps.v)) % looks.length) + looks.length) % looks.length);
}

function lookName({ look, actor }: Body): PyObject {
  if (!look) throw exception("TypeError", `${actor.name} has no ${actor.wardrobe.noun}s`);
  return str(look.label);
}

/** Radians leave a direction of 30 as 29.999999999999996, which the reference VM prints as 30.0. */
function printedRoundly(degrees: number): PyObject {
  const value = float(degrees);
  if (!Number.isInteger(degrees)) value.str$ = () => floatText(Number(degrees.toPrecision(16)));
  return value;
}

export function actorNamed(game: Game, type: PyObject, asker: string): Actor {
  const actor = game.cast.actorOf(type);
  if (actor) return actor;
  if (!isClass(type))
    throw exception("TypeError", `${asker}() needs a class of sprite, not a '${type.tp$name}' object`);
  const reason = game.scheduler.loading
    ? "is not on the stage until the program has loaded"
    : "is not one of the program's sprites";
  throw exception("ValueError", `${asker}(): ${nameOf(type)} ${reason}`);
}

/** The bodies of the `@_native` methods of `Actor`, `Sprite` and `Stage` in pytch.py. */
export function actorMethods(game: Game): Natives {
  const { cast, scheduler, sounds } = game;
  const of = (self: PyObject): Body => cast.bodyOf(self);
  const instancesOf = (type: PyObject, asker: string): PyObject[] =>
    actorNamed(game, type, asker).instances.map(({ self }) => self);
  const lookNumber = (self: PyObject): PyObject => (of(self).look ? int(of(self).lookNumber) : None);
  const layers = (count: PyObject): number => Math.trunc(drawnAs(count)) || 0;

  function play(self: PyObject, label: PyObject, asker: string, waits: boolean): Outcome {
    scheduler.thread(asker);
    if (!isStr(label)) throw exception("TypeError", `${asker}() needs the name of a sound, as a string`);
    return scheduler.pauseAfter(() => {
      const body = of(self);
      const { name, wardrobe } = body.actor;
      const sound = wardrobe.sounds[indexOfLabel(wardrobe.sounds, label.v, "sound", name)]!;
      const hasEnded = sounds.play(body, sound, scheduler.frame);
      return waits ? hasEnded : undefined;
    });
  }

  return {
    __init__(self) {
      const body = of(self);
      const { name, isStage, wardrobe } = body.actor;
      if (isStage && wardrobe.looks.length === 0)
        throw exception("ValueError", `the stage ${name} has no Backdrops`);
      setX(body, int(0));
      setY(body, int(0));
      Object.assign(body, { givenSize: float(1), size: 1, rotation: 0, speech: "" });
      body.wear(0);
      body.shown =
        isStage || (wardrobe.looks.length > 0 && Sk.misceval.isTrue(attribute(self, "start_shown")));
    },

    the_original: (type) => actorNamed(game, type, "the_original").instances[0]!.self,
    the_only: (type) => actorNamed(game, type, "the_only").instances[0]!.self,
    all_instances: (type) => list(instancesOf(type, "all_instances")),
    all_clones: (type) => list(instancesOf(type, "all_clones").slice(1)),
    delete_this_clone() {
      // As on the reference VM, it is the instance whose script is running that goes.
      cast.delete(scheduler.thread("delete_this_clone").body);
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
      const body = of(self);
      const rotation = (body.rotation + (numberFrom(angle, "an angle") * Math.PI) / 180) % TURN;
      body.rotation = rotation < 0 ? rotation + TURN : rotation + 0;
    },
    size: (self) => of(self).givenSize,
    set_size(self, size) {
      of(self).givenSize = size;
      of(self).size = drawnAs(size);
    },
    touching: (self, type) => bool(of(self).touchesAny(actorNamed(game, type, "touching").instances)),

    show(self) {
      const body = of(self);
      if (body.actor.wardrobe.looks.length === 0) {
        throw exception("RuntimeError", `${body.actor.name} cannot be shown, because it has no Costumes`);
      }
      body.shown = true;
    },
    hide: (self) => void (of(self).shown = false),
    _is_shown: (self) => bool(of(self).shown),
    switch_costume: (self, choice) => switchLook(of(self), choice),
    switch_backdrop: (self, choice) => switchLook(of(self), choice),
    next_costume: (self, steps) => nextLook(of(self), steps),
    next_backdrop: (self, steps) => nextLook(of(self), steps),
    costume_number: lookNumber,
    backdrop_number: lookNumber,
    costume_name: (self) => lookName(of(self)),
    backdrop_name: (self) => lookName(of(self)),
    go_to_front_layer: (self) => cast.moveLayers(of(self), Infinity),
    go_to_back_layer: (self) => cast.moveLayers(of(self), -Infinity),
    go_forward_layers: (self, count) => cast.moveLayers(of(self), layers(count)),
    go_backward_layers: (self, count) => cast.moveLayers(of(self), -layers(count)),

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
