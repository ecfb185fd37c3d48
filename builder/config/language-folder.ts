// Reads one language's files, and checks them against English.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { ENGLISH } from "../../locales/english.ts";
import type { Messages } from "../../locales/translate.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import { decodeText } from "../../runtime/text/decode.ts";
import { nearest } from "../../runtime/text/nearest.ts";
import { jsonMistake, lineAt } from "../common/json.ts";

type AreaMessages = Messages[string];
type Problem = Pick<Diagnostic, "message" | "hint">;

const AREAS: ReadonlyMap<string, AreaMessages> = new Map(Object.entries(ENGLISH));
export const FILE_NAMES = [...AREAS.keys()].map((area) => `${area}.json`);
/** Notepad adds ".txt", which deserves a message. Hidden files, notes and editors' backups are passed over. */
const MEANT_AS_WORDING = /^[^.].*\.json(\.txt)?$/i;
const MAX_FILE_BYTES = 200_000;
const MAX_FAULTS = 50;

const placeholdersIn = (message: string): string[] => [...new Set(message.match(/\{\w+\}/g))].sort();

/** Where each key is written. `JSON.parse` keeps only the last of a key's values, and says nothing. */
function placesOfKeys(json: string): Map<string, number[]> {
  const places = new Map<string, number[]>();
  for (const { 1: quoted = "", 2: colon, index } of json.matchAll(/("(?:[^"\\]|\\.)*")(\s*:)?/g)) {
    const key: string = JSON.parse(quoted);
    if (colon && !places.get(key)?.push(index)) places.set(key, [index]);
  }
  return places;
}

function unknownKey(area: string, key: string, english: AreaMessages): Problem {
  const near = nearest(key.replace(`${area}.`, ""), Object.keys(english));
  const [elsewhere] = [...AREAS].find(([, messages]) => Object.hasOwn(messages, key)) ?? [];
  const otherwise = elsewhere
    ? `it belongs in ${elsewhere}.json`
    : `Stepbook's locales/en/${area}.json has every key`;
  return { message: `no message has the key "${key}"`, hint: near ? `did you mean "${near}"?` : otherwise };
}

function problemWith(area: string, key: string, text: unknown, english: AreaMessages): Problem | undefined {
  const original = Object.hasOwn(english, key) ? english[key] : undefined;
  if (original === undefined) return unknownKey(area, key, english);
  const inEnglish = `in English it is ${JSON.stringify(original)}`;
  if (typeof text !== "string") return { message: `"${key}" must be text in double quotes`, hint: inEnglish };
  if (!text.trim()) return undefined;
  const [doubled, name] = /\{\{\s*(\w+)\s*\}\}?/.exec(text) ?? /\{(\w+)\}\}/.exec(text) ?? [];
  if (doubled) return { message: `"${key}" has too many braces in ${doubled}`, hint: `write {${name}}` };
  const [wanted, found] = [placeholdersIn(original), placeholdersIn(text)];
  const extra = found.find((one) => !wanted.includes(one));
  const missing = wanted.find((one) => !found.includes(one));
  if (!extra && !missing) return undefined;
  return {
    message: extra ? `"${key}" has no value for ${extra}` : `"${key}" lacks ${missing}`,
    hint: `${inEnglish}; keep the names in braces as they are`,
  };
}

function readArea(path: string, file: string, area: string, diagnostics: Diagnostic[]): AreaMessages {
  function refuse(message: string, hint: string | undefined, line = 1): AreaMessages {
    diagnostics.push({ severity: "error", code: "bad-locale", file, line, message, hint });
    return {};
  }
  const english = AREAS.get(area);
  if (!english) {
    const near = nearest(basename(path), FILE_NAMES);
    const hint = near ? `did you mean ${near}?` : `the files are: ${FILE_NAMES.join(", ")}`;
    return refuse("no area of the wording has this name", hint);
  }
  const example = `write it like Stepbook's locales/en/${area}.json`;
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile() || stats.size > MAX_FILE_BYTES)
    return refuse(`this must be a file of at most ${MAX_FILE_BYTES / 1000} kB`, example);
  const source = decodeText(readFileSync(path));
  let value: unknown;
  try {
    value = JSON.parse(source.trim() ? source : "{}");
  } catch {
    diagnostics.push(jsonMistake(source, file));
    return {};
  }
  if (typeof value !== "object" || value === null || Array.isArray(value))
    return refuse("this must be one object, of keys and their messages", example);

  const entries = Object.entries(value);
  const most = diagnostics.length + MAX_FAULTS;
  const places = placesOfKeys(source);
  for (const [key, text] of entries) {
    const [first = 0, ...later] = places.get(key) ?? [];
    for (const place of later.slice(0, Math.max(0, most - diagnostics.length))) {
      const message = `"${key}" is already given in line ${lineAt(source, first)}`;
      refuse(message, "keep one of them", lineAt(source, place));
    }
    const problem = diagnostics.length < most && problemWith(area, key, text, english);
    if (problem) refuse(problem.message, problem.hint, lineAt(source, later.at(-1) ?? first));
  }
  // Translators' tools write an empty message for one that is still to do.
  return Object.fromEntries(entries.filter(([, text]) => typeof text === "string" && text.trim()));
}

export function readLanguageFolder(folder: string, diagnostics: Diagnostic[]): [string, AreaMessages][] {
  return readdirSync(folder)
    .filter((name) => MEANT_AS_WORDING.test(name))
    .sort()
    .map((name) => {
      const area = name.toLowerCase().replace(/\.json$/, "");
      const file = [basename(dirname(folder)), basename(folder), name].join("/");
      return [area, readArea(join(folder, name), file, area, diagnostics)];
    });
}
