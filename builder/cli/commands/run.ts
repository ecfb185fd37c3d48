import { InvalidArgumentError } from "commander";
import type { Command } from "../command.ts";
import type { ScriptedEvent } from "../../../runtime/contracts/stage-messages.ts";
import { decodeText } from "../../../runtime/text/decode.ts";
import { loadConfigHere } from "../../config/load.ts";
import { DEFAULT_TIMEOUT_SECONDS } from "../../headless/limits.ts";
import { LIMITS } from "../../common/limits.ts";
import { openProject } from "../../run/project.ts";
import { readWithin } from "../../run/read-file.ts";
import { Recording, type OutputFiles } from "../../run/recording.ts";
import { runProject } from "../../run/run.ts";
import { seconds, wholeNumber } from "../flags.ts";
import { report } from "../report.ts";

interface Flags extends OutputFiles {
  readonly frames: number;
  readonly seed?: number;
  readonly input?: string;
  readonly trace?: boolean;
  readonly timeout: number;
  readonly engine?: string;
}

function integer(value: string): number {
  if (!/^-?\d{1,15}$/.test(value)) throw new InvalidArgumentError("Give a whole number.");
  return Number(value);
}

async function readEvents(file: string): Promise<ScriptedEvent[]> {
  const { parseEvents } = await import("../../run/events.ts");
  return parseEvents(decodeText(readWithin(file, LIMITS.fileBytes)), file);
}

async function run(path: string, flags: Flags): Promise<void> {
  const config = await loadConfigHere();
  const project = await openProject(path, config.engines, flags.engine);
  report(project.warnings ?? []);
  const events = flags.input === undefined ? [] : await readEvents(flags.input);
  const recording =
    (flags.png ?? flags.svg ?? flags.robotLog) ? new Recording(project.program.files) : undefined;
  const { frames, seed, trace, timeout: timeoutSeconds } = flags;
  const exit = await runProject(
    project,
    {
      frames,
      events,
      seed,
      trace,
      realSleep: true,
      timeoutSeconds,
      stopsGently: recording !== undefined,
      onMessage: (message) => recording?.receive(message),
    },
    process,
  );
  if (exit.status === "error") {
    const { describeFailure } = await import("../../run/failure.ts");
    const { program, engine } = project;
    const { line, message, explanation } = describeFailure(exit.error, program.code, engine.name, config);
    const hint = exit.error.type === "Timeout" ? "if it needs longer, raise --timeout" : explanation;
    report([{ severity: "error", code: "program-error", file: project.file, line, message, hint }]);
  }
  await recording?.save(flags, exit);
}

export default function define(command: Command): void {
  command
    .description("Run a program without a browser.")
    .argument("<path>", "a program file, a project zip, or a folder with the code and its assets")
    .option("--frames <n>", "how many frames to run", wholeNumber, 600)
    .option("--seed <n>", "make the random numbers repeatable", integer)
    .option("--input <file>", "keys, clicks and answers to deliver, as JSON")
    .option("--trace", "print one JSON line a frame")
    .option("--png <file>", "save the stage or the drawing as it ends up")
    .option("--svg <file>", "the same, as SVG")
    .option("--robot-log <file>", "save each packet sent to the simulated Root Robot")
    .option("--timeout <seconds>", "end the program after this long", seconds, DEFAULT_TIMEOUT_SECONDS)
    .option("--engine <name>", "the engine (default: from metadata.json or the file's extension)")
    .examples("stepbook run chase --frames 120 --png stage.png", "stepbook run hello.py")
    .action(run);
}
