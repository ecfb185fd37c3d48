import { logicalLines } from "../../python-source/logical-lines.ts";
import { STAGE_HEIGHT, STAGE_WIDTH } from "./geometry.ts";
import { literalValues, type Value } from "./literal-values.ts";

/** A sprite or the stage as a program starts, in stage coordinates. */
export interface Pose {
  readonly file: string;
  /** Empty unless the costume gives one. */
  readonly origin: readonly number[];
  readonly x: number;
  readonly y: number;
  readonly size: number;
  readonly degrees: number;
}

/** A statement and those that are indented under it. */
interface Block {
  readonly text: string;
  readonly depth: number;
  readonly body: Block[];
}

interface ActorClass {
  readonly isStage: boolean;
  readonly values: Map<string, Value>;
  readonly methods: Map<string, Block & { readonly atGreenFlag: boolean }>;
}

const ASSIGNMENT = /^([\p{L}\p{N}_.]+)\s*=(?!=)([^]*)/u;
const OWN_CALL = /^self\.([\p{L}\p{N}_]+)\s*\(([^]*)/u;
/** What follows such a statement does not happen in the first frame. */
const PAUSES =
  /^(?:while|for|return)\b|^[^"'#]*(?:wait|wait_seconds|sleep|input|glide_to_xy|until_done|for_seconds)\(/;
const MOST_CALLS = 50;

function blocksOf(code: string): Block[] {
  const open: Block[] = [{ text: "", depth: -1, body: [] }];
  for (const { text, indent } of logicalLines(code)) {
    if (text.startsWith("#")) continue;
    while (open.at(-1)!.depth >= indent.length) open.pop();
    const block = { text, depth: indent.length, body: [] };
    open.at(-1)!.body.push(block);
    open.push(block);
  }
  return open[0]!.body;
}

function assign(text: string, into: Map<string, Value>, lookUp: (name: string) => Value): void {
  const [, name, code = ""] = ASSIGNMENT.exec(text) ?? [];
  const values = literalValues(code, lookUp);
  if (name) into.set(name, values.length > 1 ? values : values[0]);
}

function actorClass(body: readonly Block[], base: ActorClass, globals: Map<string, Value>): ActorClass {
  const [values, methods] = [new Map(base.values), new Map(base.methods)];
  let atGreenFlag = false;
  for (const block of body) {
    const { text } = block;
    const method = /^def\s+([^\s(]+)/.exec(text)?.[1];
    if (method) methods.set(method, { ...block, atGreenFlag });
    else assign(text, values, (name) => values.get(name) ?? globals.get(name));
    atGreenFlag = text.startsWith("@") && (atGreenFlag || text.includes("when_green_flag_clicked"));
  }
  return { isStage: base.isStage, values, methods };
}

function costumeOf(entry: Value): { label?: string; file?: string; origin: number[] } {
  const parts = [entry].flat();
  const names = parts.filter((part) => typeof part === "string");
  const label = names.length > 1 ? names[0] : names[0]?.replace(/(?<!^)\.[^.]*$/, "");
  return { label, file: names.at(-1), origin: parts.filter((part) => typeof part === "number") };
}

function poseOf({ isStage, values, methods }: ActorClass, globals: Map<string, Value>): Pose | undefined {
  const listed = values.get(isStage ? "Backdrops" : "Costumes");
  const costumes = typeof listed === "object" ? listed.map(costumeOf) : [];
  const pose = { x: 0, y: 0, size: 1, degrees: 0 };
  let [worn, shown, calls] = [0, isStage || values.get("start_shown") !== 0, 0];
  const assigned = new Map<string, Value>();
  const lookUp = (name: string): Value =>
    assigned.has(name)
      ? assigned.get(name)
      : name.startsWith("self.")
        ? values.get(name.slice(5))
        : globals.get(name);

  function act(method: string, [first, second]: Value[]): void {
    const set = (part: keyof typeof pose, value: Value, from = 0): void => {
      if (typeof value === "number" && Number.isFinite(value)) pose[part] = from + value;
    };
    if (method === "show" || method === "hide") shown = isStage || method === "show";
    else if (/^switch_(costume|backdrop)$/.test(method)) {
      const index = costumes.findIndex(({ label }, number) => first === label || first === number);
      if (index >= 0) worn = index;
    } else if (/^next_(costume|backdrop)$/.test(method)) worn = (worn + Number(first ?? 1)) % costumes.length;
    else if (isStage) return;
    else if (method === "go_to_xy" || method === "set_x") set("x", first);
    else if (method === "set_y") set("y", first);
    else if (method === "change_x") set("x", first, pose.x);
    else if (method === "change_y") set("y", first, pose.y);
    else if (method === "set_size") set("size", first);
    else if (method === "point_degrees") set("degrees", first);
    else if (method === "turn_degrees") set("degrees", first, pose.degrees);
    if (method === "go_to_xy") set("y", second);
  }

  /** Follows a method's plain statements, and says whether it got to their end without a pause. */
  function follow(body: readonly Block[]): boolean {
    return body.every(({ text }) => {
      if (PAUSES.test(text)) return false;
      assign(text, assigned, lookUp);
      const [, method = "", rest = ""] = OWN_CALL.exec(text) ?? [];
      const own = methods.get(method);
      const given = literalValues(rest, lookUp);
      if (!own) {
        act(method, given);
        return true;
      }
      const parameters = own.text.split(",").slice(1);
      parameters.forEach((parameter, index) =>
        assigned.set(parameter.trim().split(/[\s=:)]/)[0]!, given[index]),
      );
      return ++calls < MOST_CALLS && follow(own.body);
    });
  }

  follow(methods.get("__init__")?.body ?? []);
  for (const name of [...methods.keys()].sort()) {
    const { atGreenFlag, body } = methods.get(name)!;
    if (atGreenFlag) follow(body);
  }
  const { file, origin = [] } = costumes.at(worn) ?? {};
  return shown && file ? { file, origin, ...pose } : undefined;
}

/**
 * What a program shows as it starts, from back to front, told by reading its text, which need not be valid. Of its
 * scripts, only the plain statements at the top of those for the green flag count.
 */
export function openingScene(code: string): Pose[] {
  const globals = new Map<string, Value>(
    Object.entries({
      True: 1,
      False: 0,
      None: 0,
      "pytch.STAGE_WIDTH": STAGE_WIDTH,
      "pytch.STAGE_HEIGHT": STAGE_HEIGHT,
    }),
  );
  const classes = new Map<string, ActorClass>();
  const baseNamed = (name: string): ActorClass | undefined =>
    classes.get(name) ??
    (/^(\w+\.)?(Sprite|Stage)$/.test(name)
      ? { isStage: name.endsWith("Stage"), values: new Map(), methods: new Map() }
      : undefined);

  for (const { text, body } of blocksOf(code)) {
    const [, name = "", bases = ""] = /^class\s+([^\s(]+)\s*\(([^)\n]*)/.exec(text) ?? [];
    const base = bases
      .split(/[\s,]+/)
      .map(baseNamed)
      .find(Boolean);
    if (base) classes.set(name, actorClass(body, base, globals));
    else assign(text, globals, (other) => globals.get(other));
  }
  return [...classes.values()]
    .sort((a, b) => Number(b.isStage) - Number(a.isStage))
    .flatMap((actor) => poseOf(actor, globals) ?? []);
}
