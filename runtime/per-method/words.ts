import { fillIn, type Language } from "../text/language.ts";
import type { Actor, HatBlock } from "../contracts/per-method.ts";
import de from "./messages/de.json";
import en from "./messages/en.json";
import fr from "./messages/fr.json";

const MESSAGES: Record<Language, typeof en> = { en, de, fr };
const NAMED_KEYS = ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"] as const;

/** Every key that can start a script. */
export const KEY_NAMES: readonly string[] = [" ", ...NAMED_KEYS, ..."abcdefghijklmnopqrstuvwxyz0123456789"];

export function keyWords(keyName: string, language: Language): string {
  const named = keyName === " " ? "space" : NAMED_KEYS.find((name) => name === keyName);
  return named ? MESSAGES[language][named] : keyName;
}

export function actorWords(actor: Actor, language: Language): string {
  return actor.kind === "sprite" ? actor.name : MESSAGES[language].stage;
}

/** A hat block's words, split around its key or message if it has one. */
export function hatParts(
  event: HatBlock,
  actor: Actor["kind"],
  language: Language,
): { before: string; slot?: string; after?: string } {
  const key = event.kind === "clicked" && actor === "stage" ? "stage-clicked" : event.kind;
  const [before = "", after] = MESSAGES[language][key].split("{slot}");
  if (event.kind === "key-pressed") return { before, slot: keyWords(event.keyName, language), after };
  return event.kind === "message-received" ? { before, slot: event.message, after } : { before };
}

export function hatWords(event: HatBlock, actor: Actor["kind"], language: Language): string {
  const { before, slot = "", after = "" } = hatParts(event, actor, language);
  return before + slot + after;
}

/** Such as "Cat, when I receive go, line 3". */
export function scriptWords(actor: Actor, event: HatBlock, language: Language, line?: number): string {
  const values = {
    actor: actorWords(actor, language),
    hat: hatWords(event, actor.kind, language),
    line: line ?? 0,
  };
  return fillIn(MESSAGES[language][line ? "scriptLine" : "script"], values);
}
