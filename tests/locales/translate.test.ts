import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { languagesWith, translationsFor } from "../../builder/config/languages.ts";
import { ENGLISH } from "../../locales/english.ts";
import { messagesStartingWith, translator } from "../../locales/translate.ts";

const keysOf = (messages) =>
  Object.entries(messages)
    .flatMap(([area, keys]) => Object.keys(keys).map((key) => `${area}.${key}`))
    .sort();

test("falls back to English key by key, and fills in values once", () => {
  const t = translator({ reader: { found: "{count} trovati" } });
  expect([t("reader.found", { count: "{count}$&" }), t("reader.close"), t("workspace.run")]).toEqual([
    "{count}$& trovati",
    "Close",
    "Run",
  ]);
  expect(messagesStartingWith("editor.codemirror.")).toMatchObject({
    "replaced $ matches": expect.any(String),
  });
});

test("every English file is an area, and every language's folder is found", () => {
  const list = (path) => readdirSync(new URL(`../../locales/${path}`, import.meta.url)).sort();
  expect(
    Object.keys(ENGLISH)
      .map((area) => `${area}.json`)
      .sort(),
  ).toEqual(list("en"));
  expect(languagesWith().sort()).toEqual(list("").filter((name) => !name.endsWith(".ts")));
});

test.each(languagesWith())("%s has no unknown key and no wrong placeholder", (language) => {
  expect(() => translationsFor(language)).not.toThrow();
});

test.each(["de", "fr"])("%s is complete", (language) => {
  expect(keysOf(translationsFor(language))).toEqual(keysOf(ENGLISH));
});
