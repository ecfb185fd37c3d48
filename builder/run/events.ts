import { z } from "zod";
import { intendedKey, KEY_NAMES } from "../../runtime/libraries/pytch/keys.ts";
import type { ScriptedEvent } from "../../runtime/contracts/stage-messages.ts";
import { InputError } from "../common/diagnostic.ts";
import { jsonMistake, lineAt } from "../common/json.ts";

const key = z.string().refine(
  (name) => KEY_NAMES.includes(name),
  (name) => {
    const meant = intendedKey(name);
    return { message: `"${name}" is not a key${meant ? `; did you mean "${meant}"?` : ""}` };
  },
);

const entry = z
  .object({
    frame: z.number().int().min(1),
    keyDown: key.optional(),
    keyUp: key.optional(),
    click: z.tuple([z.number(), z.number()]).optional(),
    answer: z.union([z.string(), z.number().transform(String)]).optional(),
    greenFlag: z.boolean().optional(),
    stop: z.boolean().optional(),
  })
  .strict();

const MOST_REPORTED = 20;
const HINT = 'an input file looks like [{"frame": 2, "keyDown": "a"}, {"frame": 6, "click": [0, 15]}]';

/** One entry may name several actions; each becomes an event of its own. */
function eventsOf({ frame, ...actions }: z.infer<typeof entry>): ScriptedEvent[] {
  return Object.entries(actions)
    .filter(([, value]) => value !== false)
    .map(([action, value]) => ({ frame, [action]: value }) as ScriptedEvent);
}

/** The line on which the entry at `index` starts. */
function lineOfEntry(json: string, index: unknown): number {
  const starts = [...json.matchAll(/"(?:[^"\\]|\\.)*"|\{/g)].filter(([token]) => token === "{");
  return lineAt(json, starts[Number(index)]?.index ?? 0);
}

export function parseEvents(json: string, file: string): ScriptedEvent[] {
  let value: unknown;
  try {
    value = json.trim() === "" ? [] : JSON.parse(json);
  } catch {
    throw new InputError([jsonMistake(json, file)]);
  }
  const parsed = z.array(entry).safeParse(value);
  if (parsed.success) return parsed.data.flatMap(eventsOf);
  throw new InputError(
    parsed.error.issues.slice(0, MOST_REPORTED).map(({ path: [index, field], message }) => ({
      severity: "error",
      code: "bad-input-event",
      file,
      line: lineOfEntry(json, index),
      message: field === undefined ? message : `${field}: ${message}`,
      hint: HINT,
    })),
  );
}

/** An input file, with one event a line. */
export function formatEvents(events: readonly ScriptedEvent[]): string {
  return `[${events.map((event) => `\n  ${JSON.stringify(event)}`).join(",")}\n]\n`;
}
