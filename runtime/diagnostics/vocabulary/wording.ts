import { fillIn, translator, type KeyIn, type Messages, type Values } from "../../../locales/translate.ts";

export type MessageCode = KeyIn<"errors">;

const LONGEST_QUOTED = 60;

export interface Wording {
  /** Needed outside a page, for a language other than English. */
  readonly translations?: Messages;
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
  { translations, messages }: Wording,
): string {
  const quoted = Object.entries(values).map(([name, value]) => [
    name,
    name === "message" ? value : shortened(value),
  ]);
  const own = messages?.[code];
  const filled = Object.fromEntries(quoted);
  return own ? fillIn(own, filled) : translator(translations)(`errors.${code}`, filled);
}
