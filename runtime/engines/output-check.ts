import replaySource from "./output-check.py";
import type { Exit, FromEngine, Program, RunOptions, ToEngine } from "../contracts/engine-protocol.ts";
import { failure } from "./common/failure.ts";

/** What `checkOutput` needs of an engine, in the browser or in Node. */
export interface Player {
  play(program: Program, options: RunOptions, onMessage: (message: FromEngine) => void): Promise<Exit>;
  send(message: ToEngine): void;
}

const MAX_INPUTS = 50;

async function playThrough(
  player: Player,
  program: Program,
  options: RunOptions,
  lines: string[] = [],
): Promise<{ exit: Exit; stdout: string; stderr: string }> {
  const printed = { stdout: "", stderr: "" };
  const exit = await player.play(program, options, (message) => {
    if (message.type === "read") player.send({ type: "stdin", text: lines.shift() ?? null });
    if (message.type === "stdout" || message.type === "stderr") printed[message.type] += message.text;
  });
  return { exit, ...printed };
}

/**
 * Runs an exercise's check, which is Python, against a program that is not. Each time the check tries a new
 * input it is cut short; the program is run on its own engine, and the check starts again knowing the output.
 */
export async function checkOutput(
  { own, python }: { readonly own: Player; readonly python: Player },
  program: Program,
  { check, seed = Math.floor(Math.random() * 2 ** 31), ...options }: RunOptions,
): Promise<Exit> {
  const outputs = new Map<string, string>();
  while (outputs.size <= MAX_INPUTS) {
    const code = `${replaySource}\nstand_in(${JSON.stringify(Object.fromEntries(outputs))})\n`;
    const checked = await playThrough(python, { code, files: [] }, { ...options, check, seed });
    if (checked.exit.status !== "error" || checked.exit.error.type !== "InputNotTried") return checked.exit;
    const input = checked.stderr.slice(checked.stderr.lastIndexOf("\0") + 1);
    const tried = await playThrough(own, program, { ...options, seed }, input.split("\n").slice(0, -1));
    if (tried.exit.status !== "finished") return tried.exit;
    if (outputs.has(input)) break;
    outputs.set(input, tried.stdout);
  }
  return failure("EngineError", `On this engine, a check can try at most ${MAX_INPUTS} different inputs.`);
}
