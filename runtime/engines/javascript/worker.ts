import { decodeText } from "../../text/decode.ts";
import { connect } from "../common/connect.ts";
import {
  FINISHED,
  type EngineScope,
  type Exit,
  type Program,
  type RunOptions,
} from "../../contracts/engine-protocol.ts";
import { seededRandom } from "../common/seeded-random.ts";
import { formatValue } from "./format-value.ts";
import { compile, errorOf, ownError, syntaxErrorPlace } from "./source.ts";
import { countedTimers } from "./timers.ts";

const later = setTimeout;
const readers: ((line: string | null) => void)[] = [];
let over = false;

const send = connect((message) => {
  if (message.type === "init") send({ type: "ready" });
  else if (message.type === "run") run(message.program, message.options);
  else if (message.type === "stdin") {
    readers.shift()?.(message.text);
    if (readers.length > 0) send({ type: "read" });
    exitIfIdle();
  }
});

function exit(message: Exit): void {
  if (!over) send(message);
  over = true;
}

/** Waits a turn first, so that promises can settle and a rejection is reported. */
function exitIfIdle(): void {
  const idle = (): boolean => timers.pending() + readers.length === 0;
  if (idle()) later(() => later(() => idle() && exit(FINISHED)));
}

const timers = countedTimers(exitIfIdle);

const printer =
  (type: "stdout" | "stderr") =>
  (...values: unknown[]): void =>
    send({ type, text: `${values.map((value) => formatValue(value)).join(" ")}\n` });

function input(prompt: unknown = ""): Promise<string | null> {
  send({ type: "stdout", text: formatValue(prompt) });
  return new Promise((resolve) => readers.push(resolve) === 1 && send({ type: "read" }));
}

function globalsFor({ files }: Program): object {
  const [log, error] = [printer("stdout"), printer("stderr")];
  function readBytes(name: string): Uint8Array {
    const file = files.find((each) => each.name === name);
    if (!file) throw ownError(new Error(`The project has no file called "${name}".`));
    return file.bytes;
  }
  return {
    ...timers.globals,
    console: {
      ...console,
      ...{ log, info: log, debug: log, dir: log, table: log, warn: error, error },
      assert: (holds: unknown, ...values: unknown[]) => void (holds || error("Assertion failed:", ...values)),
    },
    input,
    prompt: input,
    readBytes,
    readText: (name: string) => decodeText(readBytes(name)),
  };
}

function run(program: Program, { seed }: RunOptions): void {
  const scope = globalThis as unknown as EngineScope;
  const fail = (thrown: unknown, place = {}): void =>
    exit({ type: "exit", status: "error", error: { ...errorOf(thrown), ...place } });
  let main: () => Promise<unknown>;
  try {
    main = compile(program.code);
  } catch (thrown) {
    return fail(thrown, syntaxErrorPlace(program.code));
  }
  delete scope.waitForEvent;
  scope.onuncaught = fail;
  Object.assign(scope, globalsFor(program));
  if (seed !== undefined) Math.random = seededRandom(seed);
  main().catch(fail);
  exitIfIdle();
}
