import { KEY_NAMES } from "./keys.ts";

const ASKS_FOR_KEY = /\b(?:when_key|key|key_is)_pressed\s*\(\s*(?:\w+\s*=\s*)?(?:(["'])(.*?)\1\s*\))?/g;
const SHORT_STRING = /(["'])([\w ]{1,10})\1/g;

/** The keys that a Pytch program listens to, in order of first mention. */
export function keysUsedBy(code: string): string[] {
  const withoutComments = code.replace(/^[ \t]*#.*$/gm, "");
  const named = [...withoutComments.matchAll(ASKS_FOR_KEY)].map((match) => match[2]);
  // A key that comes from a variable is spelt out somewhere else in the program.
  const candidates = named.includes(undefined)
    ? [...withoutComments.matchAll(SHORT_STRING)].map((match) => match[2])
    : named;
  return [...new Set(candidates)].filter((name): name is string => KEY_NAMES.includes(name ?? ""));
}
