import { expect, it } from "vitest";
import { stepbook } from "../../support/cli.ts";

const commandsIn = (help) =>
  [...(help.split("Commands:")[1] ?? "").split("\n\n")[0].matchAll(/^ {2}(?!help)([a-z]+)/gm)].map(
    ([, name]) => name,
  );

/** The help of a command and of every command below it, by name. */
async function helpBelow(words) {
  const { stdout } = await stepbook([...words, "--help"]);
  const below = await Promise.all(commandsIn(stdout).map((name) => helpBelow([...words, name])));
  return [[words.join(" "), stdout], ...below.flat()];
}

it("gives an example for each command", async () => {
  const [, ...commands] = await helpBelow([]);
  expect(commands.map(([name]) => name)).toEqual(expect.arrayContaining(["build", "step undo"]));
  for (const [name, help] of commands)
    expect(help.split(/Examples?:/)[1], name).toContain(`stepbook ${name}`);
});

it.each([[["biuld"]], [["build", "--colour"]], [["run"]]])("takes %j for wrong usage", async (args) => {
  expect(await stepbook(args)).toMatchObject({ status: 2, stderr: expect.stringContaining("--help") });
});
