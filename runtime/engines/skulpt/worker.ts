import { rewriteProgram } from "../../libraries/drawing/rewrite.ts";
import { connect } from "../common/connect.ts";
import type { Compiled } from "../../contracts/engine-protocol.ts";
import { PROGRAM_FILE, toJavaScript } from "../../skulpt/compiler/compile.ts";
import { describeError } from "../../skulpt/compiler/errors.ts";
import { repairBuiltins } from "../../skulpt/language/builtins.ts";
import { repairDivision } from "../../skulpt/language/division.ts";
import { repairExceptions } from "../../skulpt/language/exceptions.ts";
import { repairFloats } from "../../skulpt/language/floats.ts";
import { repairTextFormats } from "../../skulpt/language/formats.ts";
import { repairPercentFormats } from "../../skulpt/language/percent.ts";
import { repairRanges } from "../../skulpt/language/ranges.ts";
import { repairSequences } from "../../skulpt/language/sequences.ts";
import { repairStrings } from "../../skulpt/language/strings.ts";
import { repairTokens } from "../../skulpt/language/tokens.ts";
import { receiveFiles } from "./drawing-script.ts";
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
    return { type: "compiled", text: toJavaScript(rewriteProgram(code), PROGRAM_FILE, { quoteLines: true }) };
  } catch (thrown) {
    return { type: "compiled", text: "", error: describeError(thrown) };
  }
}

let run: Run | undefined;

const send = connect((message) => {
  switch (message.type) {
    case "init":
      receiveFiles(message.files);
      return send({ type: "ready" });
    case "files":
      return receiveFiles(message.files);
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
