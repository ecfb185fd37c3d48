import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { addMessages } from "../../../builder/site-build/script-messages.ts";

/** What each script adds to the page's wording. */
function messagesOf(scripts, translations = {}) {
  const files = new Map(Object.entries(scripts).map(([name, text]) => [name, Buffer.from(text)]));
  addMessages(files, translations);
  return [...files].map(([name, bytes]) => {
    const self = {};
    runInNewContext(String(bytes).slice(0, -scripts[name].length), { self });
    return self.stepbookMessages?.[0];
  });
}

test("a script gets the messages that it names, with English for the gaps", () => {
  const [named, none] = messagesOf(
    {
      "a.js": 't(a?"workspace.run":"workspace.stop");t(`robot.marker.${b}`);t("hats.Arrow"+c)',
      "b.js": '"stage.css"',
    },
    { workspace: { run: '");</script>\u2028', saved: "Unused" } },
  );
  expect(named.workspace).toEqual({ run: '");</script>\u2028', stop: "Stop" });
  expect(Object.keys(named.robot)).toEqual(["marker.up", "marker.pen", "marker.eraser"]);
  expect(Object.keys(named.hats)).toEqual(["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"]);
  expect(none).toBeUndefined();
});

test("a message is left out only where an import is sure to have brought it", () => {
  const [use, run] = ['t("workspace.run")', { workspace: { run: "Run" } }];
  expect(
    messagesOf({
      "shared.js": use,
      "chunks/after.js": `import{t}from"../shared.js";${use}`,
      "lazy.js": `import("./shared.js");${use}`,
      "one.js": `import"./two.js";${use}`,
      "two.js": `import"./one.js";${use}`,
    }),
  ).toEqual([run, undefined, run, run, run]);
});
