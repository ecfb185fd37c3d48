import { expect, test } from "vitest";
import { withRenamedFile } from "../../../site/project-files/renamed-file.ts";

test.each([
  [`Costumes = ['cat (1).png', "big-cat (1).png"]`, `Costumes = ['$1 dog.png', "big-cat (1).png"]`],
  [`self.switch_costume("cat (1)")\nprint("cat (1)")`, `self.switch_costume("$1 dog")\nprint("cat (1)")`],
  [
    `Costumes = [("cat (1)", "cat (1).png")]\nself.switch_costume("cat (1)")`,
    `Costumes = [("cat (1)", "$1 dog.png")]\nself.switch_costume("cat (1)")`,
  ],
])("renames the file and its default label, and nothing else, in %j", (code, renamed) => {
  expect(withRenamedFile(code, "cat (1).png", "$1 dog.png")).toBe(renamed);
});
