import { fileURLToPath } from "node:url";
import { readTutorial } from "../../builder/index.ts";
import { stepbook } from "./cli.ts";
import { scratchFolder } from "./scratch.ts";

/** One of the example courses, as a `Tutorial`. */
export async function exampleTutorial(name) {
  const [folder, path] = [
    fileURLToPath(new URL(`../../tutorials/${name}`, import.meta.url)),
    scratchFolder(),
  ];
  const { status, stderr } = await stepbook(["import", folder, "-r", path]);
  if (status !== 0) throw new Error(stderr);
  return (await readTutorial(path, name)).tutorial;
}

/** `code` with each `[text, replacement]` made throughout. A text that is not there is a fault in the test. */
export function edited(code, ...edits) {
  return edits.reduce((result, [text, replacement]) => {
    const next = result.replaceAll(text, replacement);
    if (next === result) throw new Error(`The code has no ${text}`);
    return next;
  }, code);
}
