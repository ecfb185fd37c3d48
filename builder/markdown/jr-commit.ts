import { WHITE_BACKDROP, type ActorSource } from "../../runtime/per-method/structure.ts";
import { parseStructure } from "../../runtime/per-method/parser.ts";
import type { JrCommit } from "../../runtime/contracts/per-method.ts";
import { isSameActor } from "../../runtime/per-method/actors.ts";
import { nearest } from "../../runtime/text/nearest.ts";
import type { Step } from "../history/tutorial.ts";
import type { Note } from "./notes.ts";
import type { Shortcode } from "./shortcodes.ts";

const KINDS: readonly JrCommit["kind"][] = [
  "add-sprite",
  "add-medialib-appearance",
  "delete-appearance",
  "add-script",
  "edit-script",
  "change-hat-block",
];

/** A change that learners can be asked to make, or a description of one that they cannot. */
type Change = JrCommit | string;

function without(list: readonly string[], others: readonly string[]): string[] {
  const unmatched = [...others];
  return list.filter((item) => !unmatched.includes(item) || !unmatched.splice(unmatched.indexOf(item), 1));
}

function changesTo(
  old: Pick<ActorSource, "appearances" | "scripts">,
  now: ActorSource,
  label: string | undefined,
): Change[] {
  const { actor } = now;
  const added = without(now.appearances, old.appearances).map((appearanceFilename): Change => ({
    kind: "add-medialib-appearance",
    actor,
    displayIdentifier: label ?? appearanceFilename,
    appearanceFilename,
  }));
  const deleted = without(old.appearances, now.appearances).map((appearanceFilename): Change => ({
    kind: "delete-appearance",
    actor,
    appearanceFilename,
  }));
  const scripts = now.scripts.flatMap(({ methodName, event, code }): Change[] => {
    const path = { actor, methodName };
    const was = old.scripts.find((script) => script.methodName === methodName);
    if (!was) return [{ kind: "add-script", path, event, codeText: code }];
    const edit: Change = { kind: "edit-script", path, event, oldCodeText: was.code, newCodeText: code };
    const hat: Change = {
      kind: "change-hat-block",
      path,
      codeText: code,
      oldEvent: was.event,
      newEvent: event,
    };
    return [
      ...(was.code === code ? [] : [edit]),
      ...(JSON.stringify(was.event) === JSON.stringify(event) ? [] : [hat]),
    ];
  });
  const names = ({ scripts }: typeof old): string[] => scripts.map(({ methodName }) => methodName);
  return [
    ...added,
    ...deleted,
    ...scripts,
    ...without(names(old), names(now)).map((name) => `remove the script ${name}`),
  ];
}

function changesIn({ before, after }: Step, label: string | undefined): Change[] {
  const [old, now] = [parseStructure(before).actors, parseStructure(after).actors];
  const changes = now.flatMap((source): Change[] => {
    const was = old.find((candidate) => isSameActor(candidate.actor, source.actor));
    if (was) return changesTo(was, source, label);
    // Every project has a stage from the start, whether or not the code spells it out.
    const isStage = source.actor.kind === "stage";
    const appearances = isStage ? source.appearances.filter((name) => name === WHITE_BACKDROP) : [];
    const contents = changesTo({ appearances, scripts: [] }, source, label);
    return isStage ? contents : [{ kind: "add-sprite", name: source.name }, ...contents];
  });
  const gone = old.filter((source) => !now.some((candidate) => isSameActor(candidate.actor, source.actor)));
  return [...changes, ...gone.map(({ name }) => `remove ${name}`)];
}

/** The first of ARGS, which is a JSON array or, in older tutorials, a bare word. `null` if it is neither. */
function firstArgument(args: string): string | undefined | null {
  if (!args.startsWith("[")) return args.replace(/^"(.*)"$/, "$1") || undefined;
  try {
    const [first]: unknown[] = JSON.parse(args);
    return first === undefined || typeof first === "string" ? first : null;
  } catch {
    return null;
  }
}

/** What a step does in the learner's terms, or `undefined` with a note if that is not one thing of the stated kind. */
export function jrCommitOf(step: Step, { rest, line }: Shortcode, note: Note): JrCommit | undefined {
  const [, kind = "", args = ""] = /^([^\s[]*)\s*([^]*)$/.exec(rest) ?? [];
  const fail = (code: string, message: string, hint: string): undefined =>
    void note("error", code, line, message, hint, step.slug);
  if (kind && !KINDS.some((known) => known === kind)) {
    const meant = nearest(kind, KINDS);
    const hint = meant ? `did you mean ${meant}?` : `leave it out, or choose from ${KINDS.join(", ")}`;
    return fail("unknown-jr-kind", `there is no kind of step "${kind}"`, hint);
  }
  const label = firstArgument(args);
  if (label === null) {
    const hint = 'write it like ["cat.png"], with straight quotes';
    return fail("bad-json", `${args} is not a JSON array of strings`, hint);
  }
  const changes = changesIn(step, label);
  const [change] = changes;
  if (typeof change !== "object" || changes.length > 1) {
    const found = changes.map((each) => (typeof each === "string" ? each : each.kind)).join(", ");
    const message = `{#${step.slug}} must make one change that a learner can, but it makes ${found ? `these: ${found}` : "none"}`;
    return fail("bad-jr-commit", message, `let each step be just one of ${KINDS.join(", ")}`);
  }
  if (!kind || kind === change.kind) return change;
  const hint = `write ${change.kind}, or leave the kind out`;
  return fail("wrong-jr-kind", `{#${step.slug}} is not of the kind ${kind}`, hint);
}
