import { execFile, spawn } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { fault } from "../common/diagnostic.ts";
import { refusalToOpen, UPDATE_GIT } from "./failures.ts";

export interface GitResult {
  readonly ok: boolean;
  readonly stdout: string;
  readonly stderr: string;
}

export interface GitOptions {
  readonly input?: string | Uint8Array;
  /** Read in place of `input`, where git must get all of it even if we are killed. */
  readonly inputFile?: string;
  /** Leaves git the terminal, where a fetch or a push may ask for a password. */
  readonly interactive?: boolean;
  readonly env?: NodeJS.ProcessEnv;
}

/** The first with `git switch`. No command or flag that we use to change a repository may be newer. */
const OLDEST_GIT = { major: 2, minor: 23 };

/** Set when we run from a git hook or alias; they would override the folder that we name. */
const LOCATION_VARIABLES = ["GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_COMMON_DIR", "GIT_PREFIX"];

/** Runs git in `folder`. Gives nothing where there is no git program. */
export function tryGit(
  folder: string,
  args: readonly string[],
  options: GitOptions = {},
): Promise<GitResult | undefined> {
  const inherited = Object.entries(process.env).filter(([name]) => !LOCATION_VARIABLES.includes(name));
  const stdin = options.inputFile === undefined ? "pipe" : openSync(options.inputFile, "r");
  const child = spawn("git", ["-C", folder, ...args], {
    stdio: [stdin, "pipe", "pipe"],
    env: { ...Object.fromEntries(inherited), LC_ALL: "C", GIT_LITERAL_PATHSPECS: "1", ...options.env },
    // In a process group of its own, git outlives a kill aimed at us, and so leaves no lock file behind.
    detached: process.platform !== "win32" && !options.interactive,
    windowsHide: true,
  });
  if (stdin !== "pipe") closeSync(stdin);
  const output = { stdout: "", stderr: "" };
  child.stdout?.setEncoding("utf8").on("data", (text: string) => (output.stdout += text));
  child.stderr?.setEncoding("utf8").on("data", (text: string) => (output.stderr += text));
  // Git may fail before it reads its input; the exit status tells.
  child.stdin?.on("error", () => {}).end(options.input);
  return new Promise((resolve, reject) => {
    child.on("error", (error: NodeJS.ErrnoException) =>
      error.code === "ENOENT" ? resolve(undefined) : reject(error),
    );
    child.on("close", (status) => resolve({ ok: status === 0, ...output }));
  });
}

/** The `PATH` on which git was found to be new enough, so that it is asked only once. */
let checkedPath: string | undefined;

async function checkVersion(): Promise<void> {
  const { PATH = "" } = process.env;
  if (checkedPath === PATH) return;
  // Without -C, which the very oldest versions lack.
  const printed = await new Promise<string>((resolve) =>
    execFile("git", ["--version"], { windowsHide: true }, (_, stdout) => resolve(stdout)),
  );
  const [version, major, minor] = /(\d+)\.(\d+)(?:\.\d+)?/.exec(printed) ?? [];
  if (version && (Number(major) - OLDEST_GIT.major || Number(minor) - OLDEST_GIT.minor) < 0) {
    const message = `this needs git ${OLDEST_GIT.major}.${OLDEST_GIT.minor} or later, and the git on the PATH is ${version}`;
    throw fault({ code: "git-too-old", message, hint: UPDATE_GIT });
  }
  checkedPath = PATH;
}

/** Runs git in `folder`, where failing is one of the expected answers. */
export async function askGit(
  folder: string,
  args: readonly string[],
  options?: GitOptions,
): Promise<GitResult> {
  await checkVersion();
  const result = await tryGit(folder, args, options);
  const refusal = result?.ok === false && refusalToOpen(result.stderr);
  if (refusal) throw refusal;
  if (result) return result;
  throw fault({
    code: "git-needed",
    message: "this needs the git program, and there is none on the PATH",
    hint: "install it from https://git-scm.com/downloads, then open a new terminal",
  });
}

/** Runs git in `folder` and gives what it printed, less the last line end. */
export async function git(folder: string, args: readonly string[], options?: GitOptions): Promise<string> {
  const { ok, stdout, stderr } = await askGit(folder, args, options);
  if (!ok) throw fault({ code: "git-failed", message: `git ${args[0]} failed: ${stderr.trim()}` });
  return stdout.replace(/\r?\n$/, "");
}
