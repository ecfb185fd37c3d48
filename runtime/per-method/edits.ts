import { parseStructure } from "./parser.ts";
import type { ActorSource, Script } from "./structure.ts";
import type { Actor, HatBlock, ScriptPath } from "../contracts/per-method.ts";
import { changeActor, findActor } from "./actors.ts";
import { insertion, quoted, spliced, swapped, withoutLines } from "./splices.ts";

export { addSprite } from "./actors.ts";

export function decoratorOf(event: HatBlock, actor: Actor["kind"]): string {
  switch (event.kind) {
    case "green-flag":
      return "@pytch.when_green_flag_clicked";
    case "clicked":
      return actor === "stage" ? "@pytch.when_stage_clicked" : "@pytch.when_this_sprite_clicked";
    case "start-as-clone":
      return "@pytch.when_I_start_as_a_clone";
    case "key-pressed":
      return `@pytch.when_key_pressed(${quoted(event.keyName)})`;
    case "message-received":
      return `@pytch.when_I_receive(${quoted(event.message)})`;
  }
}

/** What is stored for a script's text: without blank lines at the end, and with `pass` if it does nothing. */
export function storedBody(text: string, indent: string): string {
  const lines = text.split("\n");
  while (lines.length > 0 && !lines.at(-1)?.trim()) lines.pop();
  if (lines.every((line) => /^\s*(#|$)/.test(line))) lines.push("pass");
  return lines.map((line) => line && indent + line).join("\n");
}

/** Whether `script` is what typing `text` leaves in the program. */
export function holds({ code }: Script, text: string): boolean {
  const stored = storedBody(text, "");
  return code === (stored.trim() === "pass" ? "" : stored);
}

function changeScript(
  code: string,
  { actor, methodName }: ScriptPath,
  change: (script: Script, source: ActorSource) => string,
): string {
  const source = findActor(code, actor);
  const script = source?.scripts.find((each) => each.methodName === methodName);
  return source && script ? change(script, source) : code;
}

export function setScriptCode(code: string, path: ScriptPath, text: string): string {
  return changeScript(code, path, ({ bodyRange: { from, to } }, { bodyIndent }) => {
    const body = storedBody(text, bodyIndent.repeat(2));
    if (code[from - 1] === "\n") return spliced(code, { from, to, insert: body });
    return spliced(code, { from: code.slice(0, from).trimEnd().length, to, insert: `\n${body}` });
  });
}

export function setHat(code: string, path: ScriptPath, event: HatBlock): string {
  return changeScript(code, path, ({ decoratorRange: { from, to } }) => {
    const [comment = ""] = /[ \t]*#[^"'\n]*$/.exec(code.slice(from, to)) ?? [];
    return spliced(code, { from, to, insert: decoratorOf(event, path.actor.kind) + comment });
  });
}

const NUMBERED = /^script_\d+$/;

/** Scripts start in the order of their names, so the numbers are padded. */
export function scriptName(number: number, count: number): string {
  return `script_${String(number).padStart(Math.max(2, String(count).length), "0")}`;
}

/** Numbers from the top the scripts that the editor named. A name that the code uses elsewhere stays. */
function renumbered(code: string, actor: Actor): string {
  const { scripts = [], range } = findActor(code, actor) ?? {};
  const uses = (name: string): boolean => new RegExp(`\\.${name}\\b`).test(code);
  const numbered = scripts.filter(({ methodName }) => NUMBERED.test(methodName) && !uses(methodName));
  const defined = code.slice(range?.from, range?.to);
  const isFree = (name: string): boolean =>
    numbered.some(({ methodName }) => methodName === name) || !new RegExp(`\\b${name}\\b`).test(defined);
  let count = 0;
  const nextName = (): string => {
    const name = scriptName(++count, scripts.length);
    return isFree(name) ? name : nextName();
  };
  return spliced(code, ...numbered.map(({ nameRange }) => ({ ...nameRange, insert: nextName() })));
}

export function renumberScripts(code: string): string {
  return parseStructure(code).actors.reduce((result, { actor }) => renumbered(result, actor), code);
}

/** A new script's name until the scripts are renumbered. */
const NEW_NAME = "script_000000";

/** The new script is the actor's last. */
export function addScript(code: string, actor: Actor, event: HatBlock, text = ""): string {
  return changeActor(code, actor, (staged, { range, bodyIndent }) => {
    const heading = `${bodyIndent}${decoratorOf(event, actor.kind)}\n${bodyIndent}def ${NEW_NAME}(self):`;
    const method = `\n\n${heading}\n${storedBody(text, bodyIndent.repeat(2))}`;
    return renumbered(spliced(staged, insertion(range.to, method)), actor);
  });
}

/** The copy follows the original. */
export function duplicateScript(code: string, path: ScriptPath): string {
  return changeScript(code, path, ({ range, nameRange }) => {
    const copy = code.slice(range.from, nameRange.from) + NEW_NAME + code.slice(nameRange.to, range.to);
    return renumbered(spliced(code, insertion(range.to, `\n\n${copy}`)), path.actor);
  });
}

export function moveScript(code: string, path: ScriptPath, by: -1 | 1): string {
  return changeScript(code, path, (script, { scripts }) => {
    const other = scripts[scripts.indexOf(script) + by];
    return other ? renumbered(swapped(code, script.range, other.range), path.actor) : code;
  });
}

export function deleteScript(code: string, path: ScriptPath): string {
  return changeScript(code, path, ({ range }, { range: whole, headerRange, bodyIndent }) => {
    const rest = code.slice(headerRange.to, range.from) + code.slice(range.to, whole.to);
    const isAll = rest.split("\n").every((line) => /^\s*(#|$)/.test(line));
    return isAll ? spliced(code, { ...range, insert: `${bodyIndent}pass` }) : withoutLines(code, range);
  });
}
