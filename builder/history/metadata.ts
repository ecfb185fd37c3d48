import { z } from "zod";
import { nearest } from "../../runtime/text/nearest.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import { nameProblem } from "../common/file-names.ts";
import { jsonMistake, lineAt } from "../common/json.ts";
import type { Metadata } from "./tutorial.ts";

const paths = z.array(z.string());

/** Each key that Stepbook reads, with a value to show when it is wrong. */
const KEYS: Record<string, [z.ZodTypeAny, string]> = {
  difficulty: [z.string(), '"beginner"'],
  programKind: [
    z
      .string()
      .trim()
      .toLowerCase()
      .pipe(z.enum(["flat", "per-method"])),
    '"flat" or "per-method"',
  ],
  engine: [z.string().trim(), '"pyodide"'],
  orderedProjectAssets: [paths, '["cat.png", "sounds/meow.wav"]'],
  groupedProjectAssets: [
    z.array(z.object({ name: z.string(), assets: paths.nonempty() })),
    '[{"name": "cats", "assets": ["cat-1.png", "cat-2.png"]}]',
  ],
  formerNames: [z.array(z.string().refine((name) => !nameProblem(name))).max(50), '["old-folder-name"]'],
  sampleInput: [z.array(z.string()), '["a line", "another"]'],
  wheels: [paths, '["example-1.0-py3-none-any.whl"]'],
};

const DEEPEST = 50;

/** The line of `metadata.json` that holds a key or a string. */
export function lineOfString(json: string, value: string): number {
  return lineAt(json, json.indexOf(JSON.stringify(value)));
}

function isDeeperThan(value: unknown, depth: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return depth === 0 || Object.values(value).some((inner) => isDeeperThan(inner, depth - 1));
}

/** Keys that are wrong are reported and left out, so that the rest of the tutorial can still be checked. */
export function parseMetadata(json: string, file: string): { metadata: Metadata; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  const fail = (line: number, message: string, hint: string): void => {
    diagnostics.push({ severity: "error", code: "bad-metadata", file, line, message, hint });
  };
  let value: unknown;
  try {
    value = json.trim() === "" ? {} : JSON.parse(json);
  } catch {
    return { metadata: {}, diagnostics: [jsonMistake(json, file)] };
  }
  if (typeof value !== "object" || value === null || Array.isArray(value) || isDeeperThan(value, DEEPEST)) {
    const message = `the metadata must be a JSON object, nested at most ${DEEPEST} deep`;
    fail(1, message, 'for example {"difficulty": "beginner"}');
    return { metadata: {}, diagnostics };
  }
  const sound = Object.entries(value).flatMap(([key, given]): [string, unknown][] => {
    const line = (): number => lineOfString(json, key);
    const [schema, example] = (Object.hasOwn(KEYS, key) && KEYS[key]) || [];
    if (!schema) {
      const meant = nearest(key, Object.keys(KEYS), key.length > 7 ? 2 : 1);
      const [message, hint] = [`"${key}" means nothing to Stepbook`, `did you mean "${meant}"?`];
      if (meant)
        diagnostics.push({ severity: "warning", code: "unknown-key", file, line: line(), message, hint });
      return [[key, given]];
    }
    if (given === null) return [];
    const parsed = schema.safeParse(given);
    if (parsed.success) return [[key, typeof given === "string" ? parsed.data : given]];
    fail(line(), `"${key}" has a value that it cannot take`, `write it like ${example}`);
    return [];
  });
  return { metadata: Object.fromEntries(sound), diagnostics };
}
