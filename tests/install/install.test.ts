import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { it } from "vitest";
import { stepbook } from "../support/cli.ts";
import { addOrigin, gitIn, runJob } from "../support/github.ts";
import { scratchRepository } from "../support/repository.ts";
import { scratchFolder, writeFiles } from "../support/scratch.ts";

const PROJECT = fileURLToPath(new URL("../..", import.meta.url));
const TSC = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const node = (cwd, ...args) => promisify(execFile)(process.execPath, args, { cwd });
const npm = (cwd, ...args) => node(cwd, process.env.npm_execpath, ...args);

async function packed() {
  const folder = scratchFolder();
  // All that `prepare` does beyond the build, which other tests are using.
  await node(PROJECT, TSC, "--project", "scripts/tsconfig.types.json");
  await npm(PROJECT, "pack", "--ignore-scripts", "--pack-destination", folder);
  return join(folder, readdirSync(folder)[0]);
}

/** The project's files as they are now, whether or not they are in a clone and committed. */
function committed() {
  const { path, git } = scratchRepository();
  git("--work-tree", PROJECT, "add", "--all");
  git("commit", "-q", "-m", "Stepbook");
  return `git+${pathToFileURL(path)}`;
}

function stateOf(folder) {
  return readdirSync(folder, { recursive: true }).map(
    (path) => `${path} ${statSync(join(folder, path)).mtimeMs}`,
  );
}

async function previewOf(bin, cwd) {
  const dev = spawn(process.execPath, [bin, "dev", "--port", "0"], {
    cwd,
    stdio: ["ignore", "pipe", "inherit"],
  });
  try {
    const [output] = await once(dev.stdout, "data");
    return await (await fetch(/http:\S+/.exec(output)[0])).text();
  } finally {
    dev.kill();
  }
}

const SOURCES = [
  ["npm pack", packed],
  ["a git URL", committed],
];

// From a git URL, npm installs every development dependency and builds again, which is too slow for each CI run.
it.concurrent.for(import.meta.env.MODE === "install" ? SOURCES : SOURCES.slice(0, 1))(
  "installs from %s, works without writing into the package, and publishes with the workflow's commands",
  { timeout: 400_000 },
  async ([, source], { expect }) => {
    const cwd = join(scratchFolder({ "école de code/package.json": '{"private": true}' }), "école de code");
    await npm(
      cwd,
      "install",
      "--prefer-offline",
      "--no-audit",
      "--no-fund",
      "--no-package-lock",
      "--allow-git=root",
      await source(),
    );
    const installed = join(cwd, "node_modules", "stepbook");
    const bin = join(installed, "bin", "stepbook.js");
    const before = stateOf(installed);

    const tutorials = join(cwd, "tutorials");
    for (const args of [["init", tutorials], ["new", "First game"], ["check"], ["build", "-o", "../site"]]) {
      expect(await stepbook(args, { bin, cwd: args[0] === "init" ? cwd : tutorials })).toMatchObject({
        status: 0,
      });
    }
    expect(readFileSync(join(cwd, "site/learn/first-game/index.html"), "utf8")).toContain("First game");
    const remote = addOrigin(tutorials);
    gitIn(tutorials, "push", "-q", "origin", "--all");
    const job = await runJob(remote, "release-recipes", "publish", {
      env: { npm_config_prefer_offline: "true" },
    });
    const published = readFileSync(join(job.cwd, "_site/learn/first-game/index.html"), "utf8");
    expect(published).toContain('href="/club/app/');
    const cli = (folder) => readFileSync(join(folder, "node_modules/stepbook/dist/cli.js"), "utf8");
    expect(cli(join(job.temp, "stepbook"))).toBe(cli(cwd));

    expect(await previewOf(bin, tutorials)).toContain("First game");
    expect((await npm(cwd, "exec", "--no", "--", "pytchbuild", "--help")).stdout).toContain("--tip-revision");

    writeFiles(cwd, {
      "released.mts": readFileSync(join(PROJECT, "tests/released/fixtures/1/exports.mts")),
      "use.mts": `import { defineConfig, readTutorial } from "stepbook";
      // @ts-expect-error A language is named by its code.
      defineConfig({ language: 7 });
      const name: string = (await readTutorial("tutorials", "first-game")).tutorial.name;
      console.log(name);`,
    });
    await node(cwd, TSC, "use.mts", "released.mts", "--strict", "--skipLibCheck", "--module", "nodenext");
    expect((await node(cwd, "use.mjs")).stdout).toBe("first-game\n");
    expect(stateOf(installed)).toEqual(before);
  },
);
