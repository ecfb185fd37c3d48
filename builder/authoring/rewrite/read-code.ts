import { buffer } from "node:stream/consumers";
import { fault } from "../../common/diagnostic.ts";
import { codeOf } from "../../history/steps.ts";
import { LIMITS } from "../../common/limits.ts";
import { readWithin } from "../../run/read-file.ts";

/** The program in a file that the author names, or on standard input for `-`. */
export async function codeFrom(file: string): Promise<string> {
  const code = codeOf(file === "-" ? await buffer(process.stdin) : readWithin(file, LIMITS.textBytes));
  if (!code.includes("\0")) return code;
  const hint = "give the file that holds the step's whole program";
  throw fault({ code: "not-text", file, message: "this is not a text file", hint });
}
