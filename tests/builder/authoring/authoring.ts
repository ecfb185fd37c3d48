import { withWriter } from "../../../builder/git/write/writer.ts";
import { undoChange } from "../../../builder/git/write/undo.ts";
import { openBranch } from "../../../builder/authoring/rewrite/branch.ts";
import { readHistory } from "../../../builder/history/snapshots.ts";
import { attempt } from "../../../builder/authoring/steps/pending.ts";
import { withRepository } from "../../../builder/git/open.ts";

/** Carries out a `stepbook step` operation in this process. */
export function change(path, operation, branch = undefined, options = {}) {
  return withWriter(path, async (writer) =>
    attempt(writer, await openBranch(writer, branch), operation, options),
  );
}

export const undo = (path, branch) => withWriter(path, (writer) => undoChange(writer, branch));

export const historyOf = (path, revision = "HEAD") =>
  withRepository(path, (repository) => readHistory(repository, revision));

/** `{slug: code}`, in the order of the history. */
export async function stepsOf(path, revision = "HEAD") {
  const { line } = await historyOf(path, revision);
  return Object.fromEntries(line.filter(({ slug }) => slug).map(({ slug, code }) => [slug, code]));
}

/** The diagnostics with which a promise fails. */
export function faults(promise) {
  return promise.then(
    () => [],
    (error) => error.diagnostics ?? Promise.reject(error),
  );
}

export const faultCodes = async (promise) => (await faults(promise)).map(({ code }) => code);

/** Each step only sits next to the one before, or re-indents it. */
export const STEPS = {
  costume: 'costume = "bird.png"\n',
  speed: 'costume = "bird.png"\nspeed = 3\n',
  move: 'costume = "bird.png"\nspeed = 3\nmove(speed)\n',
  loop: 'costume = "bird.png"\nspeed = 3\nwhile True:\n    move(speed)\n',
};

export function stepsWith(from, to) {
  return Object.fromEntries(Object.entries(STEPS).map(([slug, code]) => [slug, code.replace(from, to)]));
}

export const CAT = { kind: "edit", step: "costume", code: 'costume = "cat.png"\n' };
