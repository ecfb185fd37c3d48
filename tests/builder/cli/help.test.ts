import { expect, it } from "vitest";
import { BIN, inOneProcess, stepbook } from "../../support/cli.ts";

const commandsIn = (help) =>
  [...(help.split("Commands:")[1] ?? "").split("\n\n")[0].matchAll(/^ {2}(?!help)([a-z]+)/gm)].map(
    ([, name]) => name,
  );

/** The help of these commands and of every command below them, by name. */
async function helpBelow(commands) {
  if (commands.length === 0) return [];
  const results = await inOneProcess(commands.map((words) => [BIN, ...words, "--help"]));
  const helps = commands.map((words, index) => [words.join(" "), results[index].stdout]);
  const below = commands.flatMap((words, index) =>
    commandsIn(results[index].stdout).map((name) => [...words, name]),
  );
  return [...helps, ...(await helpBelow(below))];
}

it("gives an example for each command", async () => {
  const [, ...commands] = await helpBelow([[]]);
  expect(commands.map(([name]) => name)).toEqual(expect.arrayContaining(["build", "step undo"]));
  for (const [name, help] of commands)
    expect(help.split(/Examples?:/)[1], name).toContain(`stepbook ${name}`);
});

it.each([[["biuld"]], [["build", "--colour"]], [["run"]]])("takes %j for wrong usage", async (args) => {
  expect(await stepbook(args)).toMatchObject({ status: 2, stderr: expect.stringContaining("--help") });
});
