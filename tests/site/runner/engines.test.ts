import { strToU8, zipSync } from "fflate";
import { beforeAll, describe, expect, it } from "vitest";
import { newProfile } from "../../support/browser.ts";
import { ECHO } from "../../support/echo-engine.ts";
import { scratchRepository } from "../../support/repository.ts";
import { writeFiles } from "../../support/scratch.ts";
import { builtSite } from "../../support/site.ts";

const COURSES = {
  pyodide: [
    "code.py",
    'import greet\nname = input("Name? ")\nprint(greet.WORD, name, open("end.txt").read())\n',
  ],
  javascript: ["code.js", "console.log([1, 2].map((n) => n * 21));\n"],
  wat: ["code.wat", '(func (export "main") (result i32) (i32.mul (i32.const 6) (i32.const 7)))\n'],
  echo: ["code.echo", ECHO.program],
};
const WHEEL = "greet-1.0-py3-none-any.whl";
const PYODIDE_FILES = {
  "metadata.json": JSON.stringify({ engine: "pyodide", wheels: [WHEEL] }),
  [`wheels/${WHEEL}`]: zipSync({ "greet.py": strToU8("WORD = 'Hello'") }),
  "project-assets/end.txt": "!",
};

let site, page;
beforeAll(async () => {
  const repository = scratchRepository();
  for (const [engine, [codeFile, base]] of Object.entries(COURSES)) {
    const files = { "metadata.json": JSON.stringify({ engine }), ...(engine === "pyodide" && PYODIDE_FILES) };
    repository.tutorial(engine, { codeFile, base, steps: { more: `${base}\n` }, files });
  }
  writeFiles(repository.path, { "engines/echo.js": ECHO.script });
  site = await builtSite({ repository, config: { title: "Engines", ...ECHO.config } });
  page = await (await newProfile()).newPage();
  page.setDefaultTimeout(90_000);
});

const open = (engine) => page.goto(`${site.url}learn/${engine}/`);
const press = (name) =>
  page.getByRole("button", { name, exact: true }).locator("visible=true").last().click();
const shows = (log, text) => page.getByRole("log", { name: log }).getByText(text).first().waitFor();

async function answer(text) {
  await page.getByRole("textbox", { name: /^Your answer/ }).fill(text);
  await page.keyboard.press("Enter");
}

async function compiledCode(text) {
  await press("More");
  await page.getByText("Show compiled code").click();
  await page.getByRole("textbox", { name: "Compiled code" }).getByText(text).first().waitFor();
}

it("runs JavaScript, and downloads no other engine", async () => {
  await open("javascript");
  await press("Run");
  await shows("Output", "[21, 42]");
  const scripts = site.requests.map(({ path }) => /(\w+)\/worker\.js$/.exec(path)?.[1]).filter(Boolean);
  expect(scripts).toEqual(["javascript"]);
});

it("runs WebAssembly text, and shows what it is compiled to", async () => {
  await open("wat");
  await press("Run");
  await shows("Output", "42");
  await compiledCode("i32.mul");
  await page.keyboard.press("Escape");

  await page.getByRole("textbox", { name: "Your code" }).fill("\n(func i32.nope)");
  await press("More");
  await page.getByText("Show compiled code").click();
  await press("Go to line 2");
  await page.getByRole("dialog").waitFor({ state: "hidden" });
});

it("runs the engine of the docs, added by the config, and shows its JavaScript", async () => {
  await open("echo");
  await press("Run");
  await answer("Ada");
  await shows("Output", "Hello, Ada!\nHello, Ada!");
  await compiledCode("turn < 2");
});

describe("Pyodide", () => {
  const entry = () => page.getByRole("textbox", { name: "Python to try" });

  it("blocks for input, with a wheel and a project file, and no special headers", async () => {
    await open("pyodide");
    await press("Run");
    await answer("Ada");
    await shows("Output", "Hello Ada !");
    expect(await page.evaluate(() => crossOriginIsolated)).toBe(false);
  });

  it("has a console that takes several lines, input and Tab", async () => {
    await page.getByText("Console", { exact: true }).click();
    await entry().pressSequentially("def shout(text):\nreturn text.upper()\n\nshout(name + input())\n");
    await answer("lovelace");
    await shows("Python console", "'ADALOVELACE'");

    await entry().pressSequentially("name.isal");
    await entry().press("Tab");
    await press("isalpha()");
    expect(await entry().inputValue()).toBe("name.isalpha()");
    await entry().press("ArrowUp");
    expect(await entry().inputValue()).toBe("shout(name + input())");
    await entry().fill("list(range(9999))");
    await entry().press("Enter");
    await shows("Python console", /more characters\]….*9998\]/);
  });

  it("stops an endless loop, and runs again", async () => {
    await page.getByRole("textbox", { name: "Your code" }).fill('print("going")\nwhile True: pass');
    await press("Run");
    await shows("Output", "going");
    await press("Stop");
    await shows("Output", "The program was stopped.");
    await page.getByRole("textbox", { name: "Your code" }).fill("print(6 * 7)");
    await press("Run");
    await shows("Output", "42");
  });
});
