import { join } from "node:path";
import type { Diagnostic } from "../../../runtime/contracts/diagnostic.ts";
import { pathInside, writeFileAtomically, writeFiles, type Content } from "../../output/write.ts";
import { formatEvents } from "../../run/events.ts";
import { describeFailure, type Wording } from "../../run/failure.ts";
import { shellWord } from "../../common/shell-word.ts";
import type { FailedGame } from "./play.ts";
import type { CheckedTutorial } from "../trials/checked-tutorial.ts";

export const DEFAULT_REPLAY_FOLDER = ".stepbook/replays";

/** Saves a failed game with the program and its assets, and reports it with the command that plays it again. */
export async function saveReplay(
  game: FailedGame,
  tutorial: CheckedTutorial,
  folder: string,
  wording: Wording,
): Promise<Diagnostic> {
  const { course, engine, files, codeFile } = tutorial;
  const { line, message } = describeFailure(game.error, course.finalCode, engine.name, wording);
  const place = pathInside(folder, `${course.name}/${game.error.type.replace(/\W/g, "")}-${line ?? 0}`);
  const typed: [string, Content][] =
    game.input.length > 0 ? [["stdin.txt", `${game.input.join("\n")}\n`]] : [];
  await writeFiles(place, [
    [engine.codeFile, course.finalCode],
    ["metadata.json", JSON.stringify({ engine: engine.name })],
    ["input.json", formatEvents(game.events)],
    ...typed,
    ...files.map(({ name, bytes }): [string, Content] => [`project-assets/${name}`, bytes]),
  ]);
  // Without a .gitignore, `git add -A` would commit the replays to the tutorial's branch.
  if (folder === DEFAULT_REPLAY_FOLDER) await writeFileAtomically(join(folder, ".gitignore"), "*\n");
  const path = (name = ""): string => shellWord(join(place, name));
  const command = `stepbook run ${path()} --seed ${game.seed} --frames ${game.frames} --input ${path("input.json")}`;
  return {
    severity: "error",
    code: "play-fails",
    file: codeFile,
    line,
    message: `the finished program fails when it is played: ${message}`,
    hint: `play it again with: ${command}${typed.length > 0 ? ` < ${path("stdin.txt")}` : ""}`,
  };
}
