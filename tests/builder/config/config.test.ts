import fc from "fast-check";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { zodToJsonSchema } from "zod-to-json-schema";
import { themeCss } from "../../../builder/config/colour.ts";
import { loadConfig, loadConfigFor } from "../../../builder/config/load.ts";
import { configSchema } from "../../../builder/config/schema.ts";
import { withRepository } from "../../../builder/git/open.ts";
import { distPath } from "../../../builder/common/installation.ts";
import { scratchRepository } from "../../support/repository.ts";
import { scratchFolder, writeFiles } from "../../support/scratch.ts";

const load = (name, content, others = {}) =>
  loadConfig(scratchFolder({ [`stepbook.config.${name}`]: content, ...others }));
const faults = (...args) =>
  load(...args).then(
    () => "no faults",
    (error) => error.message,
  );

test("a folder with no config has the defaults", async () => {
  expect(await loadConfig(scratchFolder())).toMatchObject({
    title: "Stepbook",
    language: "en",
    messages: {},
  });
});

test.each([
  ["json", '{"title": "Café", "language": "fr"}'],
  ["json", '\ufeff{\r\n"title": "Café",\r\n"language": "fr"\r\n}'],
  ["json", Buffer.from('\ufeff{"title": "Café", "language": "fr"}', "utf16le")],
  ["json", Buffer.from('{"title": "Café", "language": "fr"}', "latin1")],
  ["js", 'export default { title: "Café", language: "fr" };'],
  ["js", 'module.exports = { title: "Café", language: "fr" };'],
  ["mjs", Buffer.from('\ufeffexport default { title: await "Café", language: "fr" };', "utf16le")],
  [
    "ts",
    'import { defineConfig } from "stepbook";\nconst title: string = "Café";\nexport default defineConfig({ title, language: "fr" });',
  ],
])("reads a .%s config (%#)", async (name, content) => {
  expect(await load(name, content)).toMatchObject({ title: "Café", language: "fr" });
});

test("paths start at the config, and its engines follow the built-in ones", async () => {
  const engines = [{ name: "echo", script: "engines\\echo.js", codeFile: "code.echo" }];
  const folder = scratchFolder({
    "stepbook.config.json": JSON.stringify({ logo: "a.png", engines }),
    "a.png": "",
    "engines/echo.js": "",
  });
  const config = await loadConfig(folder);
  expect(config.logo).toBe(join(folder, "a.png"));
  expect(config.engines[0].name).toBe("skulpt");
  expect(config.engines.at(-1)).toMatchObject({
    name: "echo",
    syntax: "plain",
    script: join(folder, "engines", "echo.js"),
  });
});

test("the working directory's config comes before that of release-recipes", async () => {
  const repository = scratchRepository();
  repository.git("switch", "-q", "--orphan", "release-recipes");
  repository.commit("Recipes", {
    "stepbook.config.json": '{"title": "Committed", "logo": "art/a.png"}',
    "art/a.png": "picture",
  });
  repository.tutorial("demo", {});
  const committed = await withRepository(repository.path, loadConfigFor);
  expect([committed.title, readFileSync(committed.logo, "utf8")]).toEqual(["Committed", "picture"]);
  writeFiles(repository.path, { "stepbook.config.json": '{"title": "On disk"}' });
  expect((await withRepository(repository.path, loadConfigFor)).title).toBe("On disk");
});

describe("faults", () => {
  test("all come in one run, each at its line", async () => {
    const source =
      '{\n"color": "red",\n"language": "es",\n"colour": "red;}",\n"messages": {\n"missing-colen": "x"}\n}';
    expect(await faults("json", source)).toMatchInlineSnapshot(`
      "stepbook.config.json:2 error: there is no setting "color"
        hint: did you mean "colour"?
      stepbook.config.json:3 error: language: there is no wording for "es" yet, only for en, de, fr
        hint: to add it, add "locales": "locales" to the config and put your translation in locales/es/ beside the config; docs/languages.md shows how
      stepbook.config.json:4 error: colour: must be a colour such as "#0a7d6c" or "teal"
        hint: docs/configuration.md lists each setting's values
      stepbook.config.json:6 error: no message has the code "missing-colen"
        hint: did you mean "missing-colon"?"
    `);
  });

  test.each([
    ["json", '{\n"title": "x",\n}', /^stepbook.config.json:3 error: /],
    ["json", "[]", /the config: Expected object/],
    ["json", '{"logo": "none.png"}', /there is no file "none.png"/],
    [
      "json",
      '{"engines": [{"name": "wat", "script": "a.js", "codeFile": "../a"}]}',
      /built-in engine[^]*plain file name/,
    ],
    ["ts", "const a = 1;\nexport default { title: ;", /^stepbook.config.ts:2 error: cannot read/],
    ["js", "\nexport default { title: nowhere };", /^stepbook.config.js:2 .*nowhere is not defined/],
    ["js", 'export const title = "x";', /no `export default`/],
  ])("%s: %j", async (name, source, expected) => {
    expect(await faults(name, source)).toMatch(expected);
  });

  test("two configs", async () => {
    expect(await faults("json", "{}", { "stepbook.config.ts": "" })).toMatch(
      /there is also a stepbook.config.json/,
    );
  });
});

test("the JSON Schema in the package matches what is checked, and the manual has every setting", () => {
  const shipped = JSON.parse(readFileSync(distPath("config.schema.json"), "utf8"));
  expect(shipped).toEqual({
    title: "Stepbook config",
    ...zodToJsonSchema(configSchema, { $refStrategy: "none" }),
  });
  expect(shipped.additionalProperties).toBe(false);
  const manual = readFileSync(new URL("../../../docs/configuration.md", import.meta.url), "utf8");
  for (const setting of Object.keys(shipped.properties)) expect(manual).toContain(`\`${setting}\``);
});

describe("colours", () => {
  const themesOf = (css) => {
    const pairs = [...css.matchAll(/--([\w-]+): ?var\(--light, ?(#\w{6})\) var\(--dark, ?(#\w{6})\)/g)];
    expect(pairs.length).toBeGreaterThan(1);
    return [2, 3].map((theme) => Object.fromEntries(pairs.map((pair) => [pair[1], pair[theme]])));
  };
  const usual = themesOf(readFileSync(new URL("../../../site/styles/tokens.css", import.meta.url), "utf8"));
  const luminance = (hex) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
      const part = parseInt(hex.slice(1 + 2 * index, 3 + 2 * index), 16) / 255;
      return sum + weight * (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4);
    }, 0.05);

  function expectReadable(tokens, inks, grounds) {
    for (const ink of inks) {
      for (const ground of grounds) {
        const ratio = luminance(tokens[ink]) / luminance(tokens[ground]);
        expect(Math.max(ratio, 1 / ratio), `${ink} on ${ground}`).toBeGreaterThanOrEqual(4.5);
      }
    }
  }

  test("any colour stays readable, light and dark", () => {
    const anyColour = fc
      .integer({ min: 0, max: 0xffffff })
      .map((rgb) => `#${rgb.toString(16).padStart(6, "0")}`);
    const readable = (colour) =>
      themesOf(themeCss(colour)).forEach((accents, theme) => {
        const tokens = { ...usual[theme], ...accents };
        expectReadable(
          tokens,
          ["accent"],
          ["paper", "surface", "sunken", "accent-soft", "on-accent", "good-soft", "warn-soft", "bad-soft"],
        );
        expectReadable(tokens, ["ink", "ink-soft", "good", "bad", "warn"], ["accent-soft"]);
      });
    fc.assert(fc.property(anyColour, readable), { examples: [["yellow"], ["#000"], ["White"]] });
  });

  test("one that is readable as it is stays as it is", () => {
    expect(themesOf(themeCss("#7a1fa2"))[0].accent).toBe("#7a1fa2");
  });

  test("code is readable on every line of a patch", () => {
    for (const tokens of usual) {
      const inks = Object.keys(tokens).filter((name) => name.startsWith("tok-"));
      expectReadable(
        tokens,
        [...inks, "ink"],
        ["paper", "surface", "sunken", "good-soft", "bad-soft", "good-mark", "bad-mark"],
      );
    }
  });
});
