import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { addSprite } from "../../../runtime/per-method/actors.ts";
import { addScript } from "../../../runtime/per-method/edits.ts";
import { addFiles } from "../../../runtime/per-method/file-lists.ts";
import { BLOCK_GROUPS } from "../../../site/script-editor/help/blocks.ts";
import en from "../../../locales/en/blocks.json";
import { headless } from "../../support/engines.ts";
import { plainPng } from "../../support/images.ts";

const blocks = BLOCK_GROUPS.flatMap((group) => group.blocks);

test("every block and group has its words", () => {
  const keys = [...BLOCK_GROUPS.map(({ group }) => group), ...blocks.map(({ block }) => block)];
  expect(["title", "search", "found", ...keys].sort()).toEqual(Object.keys(en).sort());
});

test("every block's Python runs in a sprite's script", async () => {
  const ball = { kind: "sprite", name: "Ball" };
  let code = addSprite("import pytch\nimport random\nlives = 3\n", "Ball");
  code = addFiles(addFiles(code, ball, "appearances", ["cat.png"]), ball, "sounds", ["pop.wav"]);
  code = addFiles(code, { kind: "stage" }, "appearances", ["sky.png"]);
  for (const { block, python } of blocks) {
    const pause = block === "stopAll" ? "pytch.wait_seconds(0.05)\n" : "";
    code = addScript(
      code,
      ball,
      { kind: "green-flag" },
      `self.items = [1]\nself.score = 0\nprint()\n${pause}${python}`,
    );
  }
  const picture = await plainPng("red");
  const files = [
    ...["cat.png", "sky.png", "solid-white.png"].map((name) => ({ name, bytes: picture })),
    {
      name: "pop.wav",
      bytes: readFileSync(
        new URL("../../../tutorials/firefly-frog/project-assets/gulp.wav", import.meta.url),
      ),
    },
  ];
  const { error, stdout } = await headless("skulpt").play(code, { files, script: { frames: 10 } });
  expect([error, stdout.length]).toEqual([undefined, blocks.length]);
});
