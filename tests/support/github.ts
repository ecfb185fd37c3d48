import { execFile, execFileSync } from "node:child_process";
import { chmodSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { parse } from "yaml";
import { GIT_IDENTITY } from "./cli.ts";
import { scratchFolder } from "./scratch.ts";

export const WORKFLOW = ".github/workflows/pages.yml";

export const gitIn = (cwd, ...args) =>
  execFileSync("git", args, {
    cwd,
    env: { ...process.env, ...GIT_IDENTITY },
    encoding: "utf8",
    stdio: "pipe",
  }).trimEnd();

/** A bare repository as the `origin` of `clone`. */
export function addOrigin(clone) {
  const remote = scratchFolder();
  gitIn(remote, "init", "-q", "--bare", "-b", "release-recipes");
  gitIn(clone, "remote", "add", "origin", remote);
  return remote;
}

/**
 * Runs the `run:` steps of one job, as it stands on `branch`, in a fresh clone and with the shell that GitHub uses.
 * `gh` only records its arguments. `basePath` is what configure-pages would give.
 */
export async function runJob(remote, branch, name, { basePath = "/club", env = {} } = {}) {
  const cwd = scratchFolder();
  const temp = scratchFolder({
    path: "",
    calls: "",
    "bin/gh": '#!/bin/sh\necho "$*" >> "$RUNNER_TEMP/calls"\n',
  });
  chmodSync(join(temp, "bin/gh"), 0o755);
  gitIn(cwd, "clone", "-q", "--branch", branch, remote, ".");
  const workflow = parse(readFileSync(join(cwd, WORKFLOW), "utf8"));
  const lines = (file) => readFileSync(join(temp, file), "utf8").split("\n").filter(Boolean);
  let output = "";
  for (const step of workflow.jobs[name].steps.filter(({ run }) => run)) {
    const own = JSON.stringify(step.env ?? {}).replace("${{ steps.pages.outputs.base_path }}", basePath);
    const base = { ...process.env, ...env };
    const { stdout, stderr } = await promisify(execFile)("bash", ["-e", "-c", step.run], {
      cwd,
      env: {
        ...base,
        ...workflow.env,
        ...JSON.parse(own),
        GITHUB_ACTIONS: "true",
        GITHUB_PATH: join(temp, "path"),
        RUNNER_TEMP: temp,
        PATH: [...lines("path"), join(temp, "bin"), base.PATH].join(delimiter),
      },
    });
    output += stdout + stderr;
  }
  return { cwd, temp, output, ghCalls: lines("calls") };
}
