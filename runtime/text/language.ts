export const LANGUAGES = ["en", "de", "fr"] as const;
export type Language = (typeof LANGUAGES)[number];

/** One area's message files. English defines the keys, and the others must have them all. */
export type Catalogue<Key extends string> = { readonly en: Readonly<Record<Key, string>> } & {
  readonly [L in "de" | "fr"]: Readonly<Record<NoInfer<Key>, string>>;
};

export type Values = Readonly<Record<string, string | number>>;
export type Translate<Key extends string> = (key: Key, values?: Values) => string;

/** Fills each `{name}` in a message. */
export function fillIn(message: string, values: Values = {}): string {
  return message.replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(values, name) ? String(values[name]) : whole,
  );
}

export function translator<Key extends string>(
  catalogue: Catalogue<Key>,
  language: Language,
): Translate<Key> {
  return (key, values) => fillIn(catalogue[language][key], values);
}
