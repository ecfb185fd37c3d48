// Programs written against release 1's commands, flags, exports, config, engine interface and Python modules still work.
import { existsSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { BIN, inOneProcess } from "../support/cli.ts";
import { scratchFolder, writeFiles } from "../support/scratch.ts";
import {
  authorRepository,
  cli,
  copySample,
  expected,
  PACKAGE,
  PROJECT,
  sampleJson,
  sampleRows,
  sampleText,
  sha256,
  withStepbookInstalled,
} from "./release-1.ts";

const author = authorRepository().path;

describe("commands", () => {
  // A flag is accepted if the parser gets past it, to an unknown one. No command is carried out.
  function command([name, ...rest]) {
    const words = rest.filter((word) => !word.startsWith("-"));
    const flags = rest.slice(words.length);
    const title = [name, ...words].join(" ");
    const required = /(credits|bundle|^pytchbuild)$/.test(title) ? ["-o=x"] : [];
    // Flags may conflict with each other, so each is tried alone.
    const tries = flags.map((flag) => {
      const args = [flag, ...required].flatMap((each) => (each.startsWith("--") ? each : each.split("=")));
      return { flag, line: [join(PROJECT, PACKAGE.bin[name]), ...words, ...args, "--end-of-list"] };
    });
    return { title, tries };
  }
  const commands = sampleRows("commands.txt").map(command);
  const mistaken = command(["stepbook", "lint", "--json", "--made-up", "--lang=xx"]);
  const allTries = [...commands, mistaken].flatMap(({ tries }) => tries);
  let results;

  beforeAll(async () => {
    const lines = allTries.map(({ line }) => line);
    results = await inOneProcess(lines, { cwd: author });
  });

  const refusedFlags = ({ tries }) =>
    tries.flatMap((tried) => {
      const { status, stderr } = results[allTries.indexOf(tried)];
      expect(status, stderr).toBe(2);
      return stderr.includes("unknown option '--end-of-list'") ? [] : tried.flag;
    });

  test.for(commands)("$title takes its flags", (released) => {
    expect(refusedFlags(released)).toEqual([]);
  });

  test("an unknown flag and a wrong value count as refused", () => {
    expect(refusedFlags(mistaken)).toEqual(["--made-up", "--lang=xx"]);
  });

  test("help and version", async () => {
    for (const flag of ["-V", "--version"]) expect((await cli([flag])).stdout.trim()).toBe(PACKAGE.version);
    const lines = [["-h"], ["--help"], ["help", "build"]].map((args) => [BIN, ...args]);
    const help = { status: 0, stdout: expect.stringContaining("build") };
    expect(await inOneProcess(lines)).toMatchObject([help, help, help]);
  });
});

describe("the library", () => {
  const { resolve } = createRequire(join(withStepbookInstalled(scratchFolder()), "user.js"));
  const library = () => import(pathToFileURL(resolve("stepbook")).href);

  test("has its exports", async () => {
    const names = /export \{(.*)\}/.exec(sampleText("exports.mts"))[1].match(/\w+/g);
    expect(Object.keys(await library())).toEqual(expect.arrayContaining(names));
    expect(resolve("stepbook/package.json")).toBe(join(PROJECT, "package.json"));
  });

  test("reads a tutorial", async () => {
    const { tutorial, diagnostics } = await (await library()).readTutorial(author, "kite");
    expect(tutorial).toMatchObject(expected.tutorial);
    expect(sha256(tutorial.assets[0].bytes)).toBe(expected.flat.files["kite.png"]);
    expect(diagnostics).toBeInstanceOf(Array);
  });

  test("builds a site, or throws an InputError", async () => {
    const { buildSite, formatDiagnostic, InputError } = await library();
    const options = {
      repositoryPath: author,
      outputDirectory: scratchFolder(),
      base: "/x/",
      keep: 1,
      cache: false,
    };
    const built = await buildSite({ ...options, tipRevision: ["pond"], deploymentId: "one" });
    expect(built).toMatchObject({ deploymentId: "one", tutorials: ["pond"] });
    const error = await buildSite({ ...options, tipRevision: ["absent"] }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(formatDiagnostic(error.diagnostics[0])).toMatch(/absent/);
  });
});

describe("Python", () => {
  function linesThatLookFor([owner, ...names]) {
    const [loop, lacks] = [`for name in ${JSON.stringify(names)}:`, `print("lacks ${owner}." + name)`];
    const attributes = [loop, `    if not hasattr(${owner}, name): ${lacks}`];
    if (owner.includes(".")) return attributes;
    const starred = [
      `from ${owner} import *`,
      loop,
      `    if globals().get(name) != getattr(${owner}, name, None): ${lacks}`,
    ];
    return [`import ${owner}`, ...(names.length > 0 ? [...attributes, ...starred] : [])];
  }

  test.for([
    ["pytch", "skulpt", (module) => module === "pytch"],
    ["the other modules", "skulpt", (module) => module !== "pytch" && module !== "wasm"],
    ["the other modules", "pyodide", (module) => module !== "pytch"],
  ])("no name of %s is lost on %s", async ([, engine, isChosen]) => {
    const lines = sampleRows("python.txt")
      .filter(([owner]) => isChosen(owner.split(".")[0]))
      .flatMap(linesThatLookFor);
    const folder = scratchFolder({ "code.py": [...lines, 'print("end")\n'].join("\n") });
    const { stdout } = await cli(["run", folder, "--engine", engine, "--frames", 1, "--timeout", 110]);
    expect(stdout).toBe("end\n");
  });

  test("an exercise's check still proves its step", async () => {
    expect((await cli(["check", "-r", author])).stderr).not.toMatch(/error/);
  });
});

describe("the config", () => {
  test("is read as JSON and as TypeScript", async () => {
    const [json, typed] = [0, 1].map(() => withStepbookInstalled(copySample("config")));
    rmSync(join(typed, "stepbook.config.json"));
    const settings = sampleText("config/stepbook.config.json");
    writeFiles(typed, {
      "stepbook.config.ts": `import { defineConfig } from "stepbook";\nexport default defineConfig(${settings});`,
    });
    const file = join(scratchFolder({ "mistake.py": "if True\n    print(1)\n" }), "mistake.py");
    for (const cwd of [json, typed])
      expect(JSON.parse((await cli(["lint", file, "--json"], { cwd, status: 1 })).stdout)).toMatchObject(
        expected.lint,
      );
    expect(existsSync(join(json, sampleJson("config/stepbook.config.json").$schema))).toBe(true);
  });

  test("names engines that still run", async () => {
    const cwd = copySample("config");
    const run = (engine, files, options, ...flags) =>
      cli(["run", "--engine", engine, ...flags, scratchFolder(files)], { cwd, ...options });
    const greeted = await run(
      "echo",
      { "code.echo": "ask name Who?\nrepeat 2\n  say Hello, {name}!\nend\n" },
      { input: "kite\n" },
    );
    expect(greeted.stdout).toMatch(/^Who\? [^]*(Hello, kite!\n){2}$/);
    const failed = await run("echo", { "code.echo": "say Hello\nsing\n" }, { status: 1 });
    expect(failed.stderr).toMatch(/:2\b.*I don't understand "sing"/);
    const shouted = await run(
      "shout",
      { "code.shout": "hello\n", "project-assets/note.txt": "a note\n" },
      {},
      "--seed",
      7,
    );
    expect(shouted.stdout).toMatch(/^Hear this: HELLO\n[^]*note.txt: a note\n/);
    expect(shouted.stderr).toMatch(/^seed 7$/m);
  });
});
