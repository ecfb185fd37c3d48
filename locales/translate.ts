import { ENGLISH } from "./english.ts";

/** The name of a file in each language's folder. */
export type Area = keyof typeof ENGLISH;
export type KeyIn<A extends Area> = keyof (typeof ENGLISH)[A] & string;
export type MessageKey = { [A in Area]: `${A}.${KeyIn<A>}` }[Area];

/** Wording by area and key. Any of it may be missing. */
export type Messages = Readonly<Record<string, Readonly<Record<string, string>>>>;
export type Values = Readonly<Record<string, string | number>>;
export type Translate = (key: MessageKey, values?: Values) => string;

/** In a page, each script begins by adding its own wording to this list. Elsewhere there is none. */
const page = globalThis as { stepbookMessages?: Messages[] };

/** Fills each `{name}` in a message. */
export function fillIn(message: string, values: Values = {}): string {
  return message.replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(values, name) ? String(values[name]) : whole,
  );
}

const sources = (): Messages[] => [...(page.stepbookMessages ?? []), ENGLISH];

function areaAndKey(key: string): [string, string] {
  const dot = key.indexOf(".");
  return [key.slice(0, dot), key.slice(dot + 1)];
}

/** Takes each message from `translations`, or else from the page, or else from English. */
export function translator(translations: Messages = {}): Translate {
  return (fullKey, values) => {
    const [area, key] = areaAndKey(fullKey);
    const source = [translations, ...sources()].find((messages) => messages[area]?.[key]);
    return fillIn(source?.[area]?.[key] ?? fullKey, values);
  };
}

/**
 * A message in the page's language, or in English outside a page. A script is given only the messages that it
 * names, so write out a key whole, or at least its start: t(`robot.notice.${notice}`).
 */
export const t: Translate = translator();

/** The messages whose keys start with `prefix`, by the rest of their keys. */
export function messagesStartingWith(prefix: `${Area}.${string}`): Record<string, string> {
  const [area, start] = areaAndKey(prefix);
  return Object.fromEntries(
    sources()
      .flatMap((messages) => Object.keys(messages[area] ?? {}))
      .filter((key) => key.startsWith(start))
      .map((key) => [key.slice(start.length), t(`${area}.${key}` as MessageKey)]),
  );
}
