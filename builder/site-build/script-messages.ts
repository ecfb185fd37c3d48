// The client is built without wording. Here each script is given the messages that it names, in the site's language.
import { posix } from "node:path";
import { ENGLISH } from "../../locales/english.ts";
import { translator, type MessageKey, type Messages } from "../../locales/translate.ts";

const KEYS = Object.entries(ENGLISH).flatMap(([area, messages]) =>
  Object.keys(messages).map((key) => `${area}.${key}`),
);
/** A string that starts with an area, then whatever shows that more is joined on to it. */
const MENTION = new RegExp(
  `["'\`]((?:${Object.keys(ENGLISH).join("|")})\\.[\\w .-]*)(\\$\\{|["'\`]\\+)?`,
  "g",
);
const STATIC_IMPORT = /\b(?:from|import)\s*["'](\.[^"']+\.js)["']/g;

function keysNamedIn(script: string): string[] {
  const mentions = [...script.matchAll(MENTION)];
  return KEYS.filter((key) =>
    mentions.some(([, start = "", joined]) =>
      joined || start.endsWith(".") ? key.startsWith(start) : key === start,
    ),
  );
}

function statementAdding(keys: readonly string[], translations: Messages): string {
  const t = translator(translations);
  const messages: Record<string, Record<string, string>> = {};
  for (const key of keys) {
    const [area = "", ...rest] = key.split(".");
    (messages[area] ??= {})[rest.join(".")] = t(key as MessageKey);
  }
  // A key that is a plain name needs no quotes. Quotes within a message are escaped, and so never match.
  const literal = JSON.stringify(messages).replace(/([{,])"([a-z]\w*)":/gi, "$1$2:");
  return `(self.stepbookMessages??=[]).push(${literal});`;
}

/** Starts each script in `files` with its messages, except for those that the scripts it imports have brought. */
export function addMessages(files: Map<string, Uint8Array>, translations: Messages): void {
  const scripts = new Map<string, { text: string; keys: string[]; imports: string[] }>();
  for (const [name, bytes] of files) {
    if (!name.endsWith(".js")) continue;
    const text = new TextDecoder().decode(bytes);
    const imports = [...text.matchAll(STATIC_IMPORT)].map(([, path = ""]) => posix.join(name, "..", path));
    scripts.set(name, { text, keys: keysNamedIn(text), imports });
  }
  function importsOf(name: string): Set<string> {
    const found = new Set(scripts.get(name)?.imports);
    for (const each of found) scripts.get(each)?.imports.forEach((next) => found.add(next));
    return found;
  }
  for (const [name, { text, keys }] of scripts) {
    // Of two scripts that import each other, either may run first.
    const earlier = [...importsOf(name)].filter((other) => !importsOf(other).has(name));
    const brought = new Set(earlier.flatMap((other) => scripts.get(other)?.keys ?? []));
    const own = keys.filter((key) => !brought.has(key));
    if (own.length > 0) files.set(name, Buffer.from(statementAdding(own, translations) + text));
  }
}
