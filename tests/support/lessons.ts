import { readdirSync, readFileSync } from "node:fs";
import { jrCommitOf } from "../../builder/markdown/jr-commit.ts";
import { doStep } from "../../runtime/following/do-step.ts";
import { Follower } from "../../runtime/following/follower.ts";
import { languageFor } from "../../runtime/following/languages.ts";

const languages = {};
for (const syntax of ["python", "javascript", "wat", "plain"]) languages[syntax] = await languageFor(syntax);

/** "|" ends a line and ">>" is one level of indentation. */
export const program = (text) => (text ? `${text.replaceAll("|", "\n").replaceAll(">>", "    ")}\n` : "");

/** The code of each main-line version of one of the example courses. */
export function versionsOf(course) {
  const folder = new URL(`../../tutorials/${course}/steps/`, import.meta.url);
  return readdirSync(folder)
    .filter((name) => /^\d/.test(name))
    .sort()
    .map((name) => readFileSync(new URL(name, folder), "utf8"));
}

/**
 * A tutorial whose step N makes `versions[N]`. `shown` lists the steps as the text has them: one that it leaves out
 * is an untagged commit. `done` always lists the steps that were done at some time.
 */
export function lessons(
  versions,
  { syntax = "python", programKind = "flat", exercises = [], shown = [...versions.keys()].slice(1) } = {},
) {
  const steps = shown.map((number) => {
    const step = { slug: `${number}`, before: versions[number - 1], after: versions[number] };
    const jrCommit = programKind === "flat" ? undefined : jrCommitOf(step, { rest: "", line: 1 }, () => {});
    return { ...step, jrCommit, check: exercises.includes(number) ? "" : undefined };
  });
  const { grammar } = languages[syntax];
  const follower = new Follower(
    { programKind, initialCode: versions[0], finalCode: versions.at(-1), steps },
    languages[syntax],
  );
  const change = (number) => follower.changeFor(`${number}`);
  const stepProgress = (code, done = []) => {
    const all = follower.progress(code, new Set(done.map(String))).stepProgress;
    return shown.map((number) => all.get(change(number)));
  };
  return {
    follower,
    stepProgress,
    states: (code, done = []) => stepProgress(code, done).map(({ state }) => state),
    offer: (number, code, done = []) =>
      doStep(follower, change(number), follower.progress(code, new Set(done.map(String)))),
    /** What a program says, whatever its layout. */
    meaning: (code) => grammar.read(code).map(({ key, parent }) => `${parent?.key} > ${key}`),
  };
}

export const upTo = (last) => Array.from({ length: last }, (_, index) => index + 1);
