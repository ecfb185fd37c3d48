import { z } from "zod";
import { nearest } from "../../runtime/text/nearest.ts";
import type { Diagnostic } from "../diagnostic.ts";
import type { Metadata } from "./tutorial.ts";

const paths = z.array(z.string());

/** Each key that Stepbook reads, with a value to show when it is wrong. */
const KEYS: Record<string, [z.ZodTypeAny, string]> = {
  difficulty: [z.string(), '"beginner"'],
  programKind: [z.enum(["flat", "per-method"]), '"flat" or "per-method"'],
  engine: [z.string(), '"pyodide"'],
  orderedProjectAssets: [paths, '["cat.png", "sounds/meow.wav"]'],
  groupedProjectAssets: [
    z.array(z.object({ name: z.string(), assets: paths.nonempty() })),
    '[{"name": "cats", "assets": ["cat-1.png", "cat-2.png"]}]',
  ],
  wheels: [paths, '["example-1.0-py3-none-any.whl"]'],
};

const DEEPEST = 50;

export function lineAt(text: string, offset: number): number {
  return text.slice(0, Math.max(0, offset)).split("\n").length;
}

/** The line of `metadata.json` that holds a key or a string. */
export function lineOfString(json: string, value: string): number {
  return lineAt(json, json.indexOf(JSON.stringify(value)));
}

/** Node gives no position for some mistakes, so this finds the shortest start of the text that is already wrong. */
function mistakeIn(json: string): number {
  const isWrong = (start: string): boolean => {
    try {
      JSON.parse(start);
      return false;
    } catch (error) {
      const { message } = error as SyntaxError;
      const position = /at position (\d+)/.exec(message)?.[1];
      return position ? Number(position) < start.length : !message.includes("end of JSON");
    }
  };
  let [sound, wrong] = [0, json.trimEnd().length];
  while (wrong - sound > 1) {
    const middle = (sound + wrong) >> 1;
    if (isWrong(json.slice(0, middle))) wrong = middle;
    else sound = middle;
  }
  return sound;
}

function isDeeperThan(value: unknown, depth: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return depth === 0 || Object.values(value).some((inner) => isDeeperThan(inner, depth - 1));
}

/** Keys that are wrong are reported and left out, so that the rest of the tutorial can still be checked. */
export function parseMetadata(json: string, file: string): { metadata: Metadata; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  const fail = (
    code: string,
    line: number,
    message: string,
    hint: string,
  ): { metadata: Metadata; diagnostics: Diagnostic[] } => {
    diagnostics.push({ severity: "error", code, file, line, message, hint });
    return { metadata: {}, diagnostics };
  };
  let value: unknown;
  try {
    value = json.trim() === "" ? {} : JSON.parse(json);
  } catch {
    const at = mistakeIn(json);
    const message = `this is not valid JSON, at "${json.slice(at, at + 20).split("\n", 1)[0]}"`;
    const hint =
      "JSON needs straight double quotes, commas between items but not after the last, and no comments";
    return fail("bad-json", lineAt(json, at), message, hint);
  }
  if (typeof value !== "object" || value === null || Array.isArray(value) || isDeeperThan(value, DEEPEST)) {
    const message = `the metadata must be a JSON object, nested at most ${DEEPEST} deep`;
    return fail("bad-metadata", 1, message, 'for example {"difficulty": "beginner"}');
  }
  const sound = Object.entries(value).filter(([key, given]) => {
    const [schema, example] = (Object.hasOwn(KEYS, key) && KEYS[key]) || [];
    if (!schema) {
      const meant = nearest(key, Object.keys(KEYS), key.length > 7 ? 2 : 1);
      const [message, hint] = [`"${key}" means nothing to Stepbook`, `did you mean "${meant}"?`];
      if (meant)
        diagnostics.push({
          severity: "warning",
          code: "unknown-key",
          file,
          line: lineOfString(json, key),
          message,
          hint,
        });
      return true;
    }
    if (schema.safeParse(given).success) return true;
    fail(
      "bad-metadata",
      lineOfString(json, key),
      `"${key}" has a value that it cannot take`,
      `write it like ${example}`,
    );
    return false;
  });
  return { metadata: Object.fromEntries(sound), diagnostics };
}
