import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { translationsFor } from "../../../builder/config/languages.ts";
import { explainError } from "../../../runtime/diagnostics/explain.ts";
import { lintPython, WARNINGS } from "../../../runtime/diagnostics/lint.ts";
import { messageFor } from "../../../runtime/diagnostics/vocabulary/wording.ts";
import { MESSAGE_CODES } from "../../../builder/config/schema.ts";

const valuesIn = (message) => new Set(message.match(/\{\w+\}/g));

test.each(["de", "fr"])("every message in %s has the English one's values", (language) => {
  for (const code of MESSAGE_CODES) {
    expect(valuesIn(messageFor(code, {}, { translations: translationsFor(language) })), code).toEqual(
      valuesIn(messageFor(code, {}, {})),
    );
  }
});

test("a course rewords a message by its code, for lint and for run errors", () => {
  const messages = { "missing-colon": "Put : after {keyword}!", "division-by-zero": "Not by 0." };
  expect(lintPython("if x\n    pass", { messages })[0].message).toBe("Put : after if!");
  expect(explainError({ type: "ZeroDivisionError", message: "" }, "1/0", { messages }).message).toBe(
    "Not by 0.",
  );
});

test("docs/errors.md lists each code once, with its severity and message", () => {
  const page = readFileSync(new URL("../../../docs/errors.md", import.meta.url), "utf8");
  const rowsOf = (text) =>
    [...text.matchAll(/^\| `([a-z-]+)` +\| (.*?) +\|$/gm)].map(([, code, message]) => [code, message]);
  const codes = page.slice(page.indexOf("## Errors"));
  expect(rowsOf(codes).sort()).toEqual(MESSAGE_CODES.map((code) => [code, messageFor(code, {}, {})]).sort());
  const warnings = codes.slice(codes.indexOf("## Warnings"), codes.indexOf("## Errors while running"));
  expect(new Set(rowsOf(warnings).map(([code]) => code))).toEqual(WARNINGS);
});
