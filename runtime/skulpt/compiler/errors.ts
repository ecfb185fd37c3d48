import type { ProgramError } from "../../contracts/engine-protocol.ts";
import { isException, Sk, textOf, type PyException } from "../adapter.ts";
import { CHECK_FILE, PROGRAM_FILE } from "./compile.ts";
import { exceptionForLimit } from "../language/exceptions.ts";

type ErrorContext = Pick<ProgramError, "frame" | "actor" | "script" | "line"> & {
  readonly message?: string;
};

const errorContexts = new WeakMap<object, ErrorContext>();

/** Records where an error arose, for `describeError`. A `line` counts only if its traceback has none. */
export function withErrorContext<Thrown>(thrown: Thrown, more: ErrorContext): Thrown {
  if (thrown instanceof Object || isException(thrown)) {
    errorContexts.set(thrown as object, { ...more, ...errorContexts.get(thrown as object) });
  }
  return thrown;
}

function kindOfJavaScriptError(thrown: unknown): Pick<ProgramError, "type" | "message"> {
  const limit = exceptionForLimit(thrown);
  if (limit) return kindOf(limit);
  return { type: "ExternalError", message: thrown instanceof Error ? thrown.message : String(thrown) };
}

function kindOf(error: PyException): Pick<ProgramError, "type" | "message"> {
  if (error.nativeError !== undefined) return kindOfJavaScriptError(error.nativeError);
  try {
    return { type: error.tp$name, message: textOf(error).replaceAll("_$rw$", "") };
  } catch {
    return { type: error.tp$name, message: "<exception str() failed>" };
  }
}

/** The innermost line that the learner or the check's author wrote. */
function placeOf(thrown: unknown): Pick<ProgramError, "line" | "inCheck"> {
  const frames = isException(thrown) ? thrown.traceback : [];
  const own = frames.find(({ filename }) => filename === PROGRAM_FILE || filename === CHECK_FILE);
  if (own?.lineno === undefined) return {};
  return { line: own.lineno, ...(own.filename === CHECK_FILE && { inCheck: true }) };
}

export function describeError(thrown: unknown): ProgramError {
  const kind = isException(thrown) ? kindOf(thrown) : kindOfJavaScriptError(thrown);
  const noted = errorContexts.get(thrown as object);
  const place = placeOf(thrown);
  // Do not give the check's line for an error that arose in the game that the check was playing.
  return { ...kind, ...noted, ...(noted && place.inCheck ? {} : place) };
}

/** Whether this is `sys.exit()` or `exit()` with no error status or message. */
export function isQuietExit(thrown: unknown): boolean {
  if (!(thrown instanceof Sk.builtin.SystemExit!)) return false;
  return ["", "0", "None", "False"].includes(textOf(thrown));
}
