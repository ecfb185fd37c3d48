import { ESLint } from "eslint";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const cwd = fileURLToPath(new URL("../..", import.meta.url));
const eslint = new ESLint({ cwd });

/** What the project's own ESLint config says of the layout when `line` is added to a real file. */
async function faultsWith(file, line) {
  const [filePath, text] = [join(cwd, file), readFileSync(join(cwd, file), "utf8")];
  const [{ messages }] = await eslint.lintText(`${line}\n${text}`, { filePath });
  // The rule remembers the text that it saw last.
  await eslint.lintText(text, { filePath });
  return messages
    .filter(({ ruleId }) => ruleId?.startsWith("layout/"))
    .map(({ line, message }) => `${line}: ${message}`);
}

test.for([
  [
    "two files",
    "builder/git/repository.ts",
    'import "./open.ts";',
    /^1: .*cycle: builder\/git\/repository.ts → builder\/git\/open.ts →/,
  ],
  [
    "a folder and its subfolder",
    "builder/git/trees.ts",
    'import type {} from "./write/notes.ts";',
    /^1: .*cycle: builder\/git\/\* → builder\/git\/write\/ →/,
  ],
  [
    "two deep folders",
    "runtime/libraries/drawing/colours.ts",
    'void import("../turtle/pose.ts");',
    /^1: .*cycle: runtime\/libraries\/drawing\/ → runtime\/libraries\/turtle\/ →/,
  ],
])("the linter refuses a cycle between %s", async ([, file, line, fault]) => {
  expect(await faultsWith(file, line)).toContainEqual(expect.stringMatching(fault));
});

test.for([
  ["builder/index.ts", 'import type {} from "../site/storage/records.ts";', "builder/ may not import site/"],
  [
    "site/storage/records.ts",
    'import type {} from "../../builder/index.ts";',
    "site/ may not import builder/",
  ],
  [
    "runtime/text/url.ts",
    'import "../contracts/engines.ts";',
    "runtime/text/ may not import runtime/contracts/",
  ],
  ["builder/index.ts", 'import "./new-folder/file.ts";', "builder/new-folder/ has no place in the layout"],
])("the linter refuses, in %s, %s", async ([file, line, fault]) => {
  expect(await faultsWith(file, line)).toContainEqual(expect.stringContaining(fault));
});

test("the linter allows an import from an earlier row", async () => {
  expect(await faultsWith("builder/index.ts", 'import "../runtime/text/url.ts";')).toEqual([]);
});
