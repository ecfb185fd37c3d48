import { findFile } from "../../../media-formats/find-file.ts";
import { decodeText } from "../../../text/decode.ts";
import type { ProgramFile } from "../../../contracts/engine-protocol.ts";
import colorsysSource from "./colorsys.py";
import copySource from "./copy.py";
import { COPY_NATIVES } from "../../../skulpt/copying.ts";
import filesSource from "./files.py";
import functoolsSource from "./functools.py";
import {
  builtinFunction,
  exception,
  float,
  int,
  isNumber,
  isStr,
  nativeDecorator,
  None,
  Sk,
  str,
  textOf,
  type Natives,
  type Outcome,
  type PyObject,
  type OwnModule,
} from "../../../skulpt/adapter.ts";
import mathSource from "./math.py";
import { regexNatives } from "./regex.ts";
import randomSource from "./random.py";
import reSource from "./re.py";
import sysSource from "./sys.py";
import timeSource from "./time.py";
import typesSource from "./types.py";

/** What the standard modules need from the run around them. */
export interface RunContext {
  readonly seed: number | undefined;
  readonly files: readonly ProgramFile[];
  write(stream: "stdout" | "stderr", text: string): void;
  /** Returns a line without its line end, or `None` at the end of input. */
  readLine(prompt: PyObject): Outcome;
  sleep(seconds: number): Outcome;
  /** In seconds since 1970. */
  now(): number;
}

export const withNatives = (source: string, natives: Natives): OwnModule => ({
  source,
  names: () => nativeDecorator(natives),
});

/** The standard modules that we replace or add to. This also connects the built-in `input` to `context`. */
export function standardModules(context: RunContext): Record<string, OwnModule> {
  Sk.builtins.input = builtinFunction("input", (prompt = None, ...extra) => {
    if (extra.length > 0)
      throw exception("TypeError", `input expected at most 1 argument, got ${extra.length + 1}`);
    return Sk.misceval.chain(context.readLine(prompt), (line) => {
      if (line === None) throw exception("EOFError", "EOF when reading a line");
      return line;
    });
  });

  return {
    colorsys: { source: colorsysSource },
    copy: withNatives(copySource, COPY_NATIVES),
    functools: { source: functoolsSource },
    math: { source: mathSource },
    re: withNatives(reSource, regexNatives()),
    _files: withNatives(filesSource, {
      _project_text(name) {
        const file = findFile(context.files, textOf(name));
        return file ? str(decodeText(file.bytes)) : None;
      },
    }),
    types: { source: typesSource },
    random: withNatives(randomSource, {
      _first_seed: () => (context.seed === undefined ? None : int(context.seed)),
    }),
    sys: withNatives(sysSource, {
      readline: () =>
        Sk.misceval.chain(context.readLine(None), (line) => str(isStr(line) ? `${line.v}\n` : "")),
      _write(stream, text) {
        if (!isStr(text)) throw exception("TypeError", `write() argument must be str, not ${text.tp$name}`);
        context.write(stream.v === "stderr" ? "stderr" : "stdout", text.v);
        return int(text.v.length);
      },
    }),
    time: withNatives(timeSource, {
      time: () => float(context.now()),
      sleep(seconds) {
        if (!isNumber(seconds))
          throw exception("TypeError", `sleep() needs a number, not '${seconds.tp$name}'`);
        if (!(seconds.v >= 0)) throw exception("ValueError", "sleep length must be non-negative");
        return context.sleep(Number(seconds.v));
      },
    }),
  };
}
