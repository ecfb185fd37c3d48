import type { Inspection } from "../compare/inspection.ts";
import type { Change } from "../compare/timeline.ts";
import { WHITE_BACKDROP } from "../../per-method/structure.ts";
import { parseStructure } from "../../per-method/parser.ts";
import type { JrCommit, ScriptPath } from "../../contracts/per-method.ts";
import { addSprite, findActor } from "../../per-method/actors.ts";
import { addScript, setHat, setScriptCode } from "../../per-method/edits.ts";
import { addFiles, removeFile } from "../../per-method/file-lists.ts";

export type MergeText = (base: string, ours: string, theirs: string) => string;

/** The learner's script that stands for the one a step changes, whatever they call it and wherever they keep it. */
function ownScript({ after }: Change, path: ScriptPath, { code, scopes }: Inspection) {
  const scriptsIn = (program: string) => findActor(program, path.actor)?.scripts ?? [];
  const theirs = scriptsIn(after.code).find(({ methodName }) => methodName === path.methodName);
  const [part] =
    [...after.scopes].find(([, { heading }]) => heading?.lastLine === (theirs?.bodyLine ?? 0) - 1) ?? [];
  const script = scriptsIn(code).find(({ methodName }) => part && methodName === scopes.get(part)?.name);
  return script && { code: script.code, path: { actor: path.actor, methodName: script.methodName } };
}

function withCommit(change: Change, commit: JrCommit, mine: Inspection, merge: MergeText): string {
  const { code } = mine;
  if (commit.kind === "add-sprite")
    return findActor(code, { kind: "sprite", name: commit.name }) ? code : addSprite(code, commit.name);
  if (!("path" in commit)) return code;
  const script = ownScript(change, commit.path, mine);
  if (!script)
    return commit.kind === "add-script"
      ? addScript(code, commit.path.actor, commit.event, commit.codeText)
      : code;
  if (commit.kind === "change-hat-block") return setHat(code, script.path, commit.newEvent);
  const ended = (text: string): string => text && `${text}\n`;
  const [old, now] =
    commit.kind === "add-script" ? ["", commit.codeText] : [commit.oldCodeText, commit.newCodeText];
  const edited = setScriptCode(code, script.path, merge(ended(old), ended(script.code), ended(now)));
  return commit.kind === "add-script" ? setHat(edited, script.path, commit.event) : edited;
}

/** Costumes and sounds, which a step may add along with the script that uses them. */
function withFiles({ before, after }: Change, code: string): string {
  for (const now of parseStructure(after.code).actors) {
    const { actor } = now;
    const bare = { appearances: actor.kind === "stage" ? [WHITE_BACKDROP] : [], sounds: [] as string[] };
    const old = findActor(before.code, actor) ?? bare;
    for (const list of ["appearances", "sounds"] as const) {
      const added = now[list].filter((name) => !old[list].includes(name));
      if (added.length > 0) code = addFiles(code, actor, list, added);
      for (const gone of old[list].filter((name) => !now[list].includes(name))) {
        const index = findActor(code, actor)?.[list].indexOf(gone) ?? -1;
        if (index >= 0) code = removeFile(code, actor, list, index);
      }
    }
  }
  return code;
}

/** What stands above the first actor: imports and shared variables. */
function preambleOf(code: string): string {
  return code.slice(0, parseStructure(code).actors[0]?.range.from).trimEnd();
}

/** Makes a per-method step in the learner's program, by actor and script rather than by line. */
export function mergeByScript(change: Change, commit: JrCommit, mine: Inspection, merge: MergeText): string {
  const code = withFiles(change, withCommit(change, commit, mine, merge));
  const [old, own, now] = [preambleOf(change.before.code), preambleOf(code), preambleOf(change.after.code)];
  return old === now ? code : merge(`${old}\n`, `${own}\n`, `${now}\n`).trimEnd() + code.slice(own.length);
}
