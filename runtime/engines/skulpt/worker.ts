import { rewritten } from "../../python/rewrite.ts";
import { connect } from "../connect.ts";
import type { Compiled } from "../protocol.ts";
import { PROGRAM_FILE, toJavaScript } from "./compile.ts";
import { describeError } from "./errors.ts";
import { repairBuiltins } from "./language/builtins.ts";
import { repairDivision } from "./language/division.ts";
import { repairExceptions } from "./language/exceptions.ts";
import { repairFloats } from "./language/floats.ts";
import { repairTextFormats } from "./language/formats.ts";
import { repairPercentFormats } from "./language/percent.ts";
import { repairRanges } from "./language/ranges.ts";
import { repairSequences } from "./language/sequences.ts";
import { repairStrings } from "./language/strings.ts";
import { repairTokens } from "./language/tokens.ts";
import { Run } from "./run.ts";

repairBuiltins();
repairExceptions();
repairSequences();
repairRanges();
repairStrings();
repairTextFormats();
repairDivision();
repairFloats();
repairPercentFormats();
repairTokens();

function compile(code: string): Compiled {
  try {
    return { type: "compiled", text: toJavaScript(rewritten(code), PROGRAM_FILE, { quoteLines: true }) };
  } catch (thrown) {
    return { type: "compiled", text: "", error: describeError(thrown) };
  }
}

let run: Run | undefined;

const send = connect((message) => {
  switch (message.type) {
    case "init":
      return send({ type: "ready" });
    case "compile":
      return send(compile(message.code));
    case "run":
      run?.receive({ type: "stop" });
      run = new Run(message.program, message.options, send);
      return void run.start();
    default:
      return run?.receive(message);
  }
});
