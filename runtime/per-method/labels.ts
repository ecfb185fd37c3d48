import { t, type Translate } from "../../locales/translate.ts";
import type { Actor, HatBlock } from "../contracts/per-method.ts";

const NAMED_KEYS = ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"] as const;

/** Every key that can start a script. */
export const KEY_NAMES: readonly string[] = [" ", ...NAMED_KEYS, ..."abcdefghijklmnopqrstuvwxyz0123456789"];

export function keyWords(keyName: string, translate: Translate = t): string {
  const named = keyName === " " ? "space" : NAMED_KEYS.find((name) => name === keyName);
  return named ? translate(`hats.${named}`) : keyName;
}

export function actorWords(actor: Actor, translate: Translate = t): string {
  return actor.kind === "sprite" ? actor.name : translate("hats.stage");
}

/** A hat block's words, split around its key or message if it has one. */
export function hatParts(
  event: HatBlock,
  actor: Actor["kind"],
  translate: Translate = t,
): { before: string; slot?: string; after?: string } {
  const key = event.kind === "clicked" && actor === "stage" ? "stage-clicked" : event.kind;
  const [before = "", after] = translate(`hats.${key}`).split("{slot}");
  if (event.kind === "key-pressed") return { before, slot: keyWords(event.keyName, translate), after };
  return event.kind === "message-received" ? { before, slot: event.message, after } : { before };
}

export function hatWords(event: HatBlock, actor: Actor["kind"]): string {
  const { before, slot = "", after = "" } = hatParts(event, actor);
  return before + slot + after;
}

/** Such as "Cat, when I receive go, line 3". */
export function scriptWords(actor: Actor, event: HatBlock, line?: number): string {
  const values = {
    actor: actorWords(actor),
    hat: hatWords(event, actor.kind),
    line: line ?? 0,
  };
  return t(line ? "hats.scriptLine" : "hats.script", values);
}
