import { fillIn, type Language, type Values } from "../../text/language.ts";
import de from "../messages/de.json";
import en from "../messages/en.json";
import fr from "../messages/fr.json";

export type MessageCode = keyof typeof en;

export const MESSAGE_CODES = Object.keys(en) as readonly MessageCode[];

const CATALOGUE: Readonly<Record<Language, Readonly<Record<MessageCode, string>>>> = { en, de, fr };

const LONGEST_QUOTED = 60;

export interface Wording {
  readonly language?: Language;
  /** A course's own messages by code. They may use the same `{values}` as ours. */
  readonly messages?: Readonly<Record<string, string>>;
}

function shortened(value: string | number): string {
  const text = String(value).replace(/\s*\n\s*/g, " ");
  return text.length > LONGEST_QUOTED ? `${[...text].slice(0, LONGEST_QUOTED).join("")}…` : text;
}

export function messageFor(
  code: MessageCode,
  values: Values = {},
  { language = "en", messages }: Wording,
): string {
  const quoted = Object.entries(values).map(([name, value]) => [
    name,
    name === "message" ? value : shortened(value),
  ]);
  return fillIn(messages?.[code] ?? CATALOGUE[language][code], Object.fromEntries(quoted));
}
