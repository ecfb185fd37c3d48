import { expect, test } from "vitest";
import { parseIndex } from "../../../builder/history/index-file.ts";
import { parseMetadata } from "../../../builder/history/metadata.ts";

test.each([
  ["metadata.json", parseMetadata('```json\n{"difficulty": "easy"}\n```\n', "metadata.json")],
  ["index.yaml", parseIndex("```yaml\n- name: A\n  tip-commit: a\n```\n", "index.yaml", "tip-commit")],
])("a Markdown fence pasted into %s is named as the cause", (file, { diagnostics }) => {
  expect(diagnostics).toMatchObject([{ file, line: 1, hint: expect.stringContaining("start with ```") }]);
});
