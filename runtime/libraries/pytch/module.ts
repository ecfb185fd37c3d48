import {
  bool,
  exception,
  isClass,
  isInt,
  isStr,
  nativeDecorator,
  None,
  reprOf,
  str,
  type Natives,
  type PyObject,
  type OwnModule,
} from "../../skulpt/adapter.ts";
import { actorMethods, actorNamed, numberFrom } from "./actor-methods.ts";
import { MAX_CLONES } from "./actor-registry.ts";
import type { Game } from "./game.ts";
import { intendedKey, KEY_NAMES } from "./keys.ts";
import source from "./pytch.py";
import type { Group } from "./scheduler.ts";
import { didYouMean } from "../common/python-error.ts";

const KEYS = new Set(KEY_NAMES);
/** How far in from the stage's top left corner a watcher sits by default. */
const WATCHER_CORNER = { left: -236, top: 176 };

export function keyNamed(name: PyObject): string {
  if (!isStr(name)) throw exception("ValueError", `a key's name must be a string, such as "a" or "ArrowUp"`);
  if (KEYS.has(name.v)) return name.v;
  const help =
    didYouMean(intendedKey(name.v)) ||
    `; the keys are "a" to "z", "0" to "9", " " (space), "ArrowLeft", "ArrowRight", "ArrowUp" and "ArrowDown"`;
  throw exception("ValueError", `there is no key called "${name.v}"${help}`);
}

const messageEvent = (message: PyObject): string =>
  isStr(message) ? `message ${message.v}` : `value ${reprOf(message)}`;

function stringFrom(value: PyObject, what: string): string {
  if (isStr(value)) return value.v;
  throw exception("TypeError", `${what} must be a string, not '${value.tp$name}'`);
}

/** A watcher's place along one axis: one of two edges, or by default the first. */
function edgeOf(edges: Record<string, PyObject>, fallback: number): Record<string, number> {
  const given = Object.entries(edges).filter(([, value]) => value !== None);
  const names = Object.keys(edges);
  if (given.length > 1)
    throw exception("ValueError", `show_variable() takes ${names.join(" or ")}, but not both`);
  const [name = names[0]!, value] = given[0] ?? [];
  return { [name]: value ? numberFrom(value, name) : fallback };
}

/** The bodies of the `@_native` functions in pytch.py. */
function functions(game: Game): Natives {
  const { registry, scheduler, watchers } = game;
  const ownerOf = (object: PyObject): PyObject => (object === None ? game.main : object);

  function broadcast(message: PyObject, caller: string): Group {
    scheduler.thread(caller);
    return scheduler.startGroup(messageEvent(message), registry.actors);
  }

  return {
    _adopt: (Actor, Sprite, Stage) => void (game.registry.bases = { Actor, Sprite, Stage }),
    _message_event: (message) => str(messageEvent(message)),
    _key_event: (name) => str(`key ${keyNamed(name)}`),
    key_pressed: (name) => bool(game.keysDown.has(keyNamed(name))),

    broadcast(message) {
      broadcast(message, "broadcast");
      return scheduler.pause();
    },
    broadcast_and_wait(message) {
      const group = broadcast(message, "broadcast_and_wait");
      return scheduler.pause(() => group.threads.length === 0);
    },
    wait_seconds: (seconds) =>
      scheduler.waitSeconds(numberFrom(seconds, "a number of seconds"), "wait_seconds"),
    ask_and_wait: (prompt) =>
      game.ask(prompt === None ? "" : stringFrom(prompt, "a question"), "ask_and_wait"),

    create_clone_of(original) {
      const { instance, handler } = scheduler.thread("create_clone_of");
      const type = isClass(original) ? original : original.ob$type;
      // The reference VM refuses a class at once, and any other object that is no sprite only after the pause.
      if (!isClass(original) && !registry.actorOf(type))
        return scheduler.pauseAfter(() => void actorNamed(game, type, "create_clone_of"));
      const actor = actorNamed(game, type, "create_clone_of");
      if (actor.isStage) throw exception("RuntimeError", "the stage cannot be cloned");
      if (registry.clones >= MAX_CLONES) {
        const problem = `${instance.actor.name}.${handler.name} would make more than ${MAX_CLONES} clones`;
        throw exception("RuntimeError", `${problem}; delete the ones that are done`);
      }
      const parent = isClass(original) ? actor.instances[0]! : registry.instanceOf(original);
      scheduler.startGroup("clone", [actor], registry.clone(parent, actor));
      return scheduler.pause();
    },
    stop_all() {
      scheduler.thread("stop_all");
      game.stopWanted = true;
      return scheduler.pause();
    },
    stop_all_sounds: () => game.sounds.stopAll(),

    _watch(object, name, label, top, right, bottom, left) {
      scheduler.thread("show_variable");
      watchers.show(ownerOf(object), stringFrom(name, "a variable's name"), {
        label: stringFrom(label === None ? name : label, "a label"),
        ...edgeOf({ left, right }, WATCHER_CORNER.left),
        ...edgeOf({ top, bottom }, WATCHER_CORNER.top),
      });
      return scheduler.pause();
    },
    hide_variable(object, name) {
      scheduler.thread("hide_variable");
      watchers.hide(ownerOf(object), stringFrom(name, "a variable's name"));
      return scheduler.pause();
    },

    set_max_import_loop_iterations(count) {
      scheduler.maxLoadingLoops = numberFrom(count, "the limit");
    },
    yield_until_next_frame: () => (scheduler.atLoop() ? scheduler.pause() : None),
    _push_allowance(size) {
      if (!isInt(size) || size.v < 1)
        throw exception("ValueError", "the iterations per frame must be a whole number, 1 or more");
      scheduler.pushLoopBudget(Number(size.v));
    },
    _pop_allowance: () => scheduler.popLoopBudget(),
  };
}

/** The `pytch` module. Importing it is what makes a program a game. */
export function pytchModule(startGame: () => Game): OwnModule {
  return {
    source,
    names() {
      const game = startGame();
      return nativeDecorator({ ...functions(game), ...actorMethods(game) });
    },
  };
}
