import { spawn } from "node:child_process";
import { fileURLToPath } from "node:url";

export const BIN = fileURLToPath(new URL("../../bin/stepbook.js", import.meta.url));

export const GIT_IDENTITY = {
  GIT_AUTHOR_NAME: "Test",
  GIT_AUTHOR_EMAIL: "test@example.com",
  GIT_COMMITTER_NAME: "Test",
  GIT_COMMITTER_EMAIL: "test@example.com",
};

/** Runs the built command line and gives `{status, stdout, stderr}`. */
export function stepbook(args, { cwd = undefined, env = {}, input = "", bin = BIN } = {}) {
  // On a test's small input, the optimising compiler costs more processor time than it saves. Engines keep it.
  const child = spawn(process.execPath, ["--no-opt", bin, ...args.map(String)], {
    cwd,
    // Reading extra certificates doubles Node's start-up time, and no command opens a secure connection itself.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, GITHUB_ACTIONS: "", ...GIT_IDENTITY, ...env },
  });
  const result = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => (result[name] += text));
  }
  // The command may end without reading its input.
  child.stdin.on("error", () => {}).end(input);
  return new Promise((resolve) => child.on("close", (status) => resolve({ status, ...result })));
}

/** Runs each `[bin, ...args]` in one process and gives the results. For lines that are only parsed, such as `--help`. */
export async function inOneProcess(lines, options = {}) {
  const bin = fileURLToPath(new URL("run-bins.js", import.meta.url));
  const { status, stdout, stderr } = await stepbook([], { ...options, bin, input: JSON.stringify(lines) });
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}
