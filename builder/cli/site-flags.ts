import { InvalidArgumentError, Option } from "commander";
import { parseBase } from "../site-build/base-and-id.ts";
import { InputError } from "../common/diagnostic.ts";
import { wholeNumber } from "./flags.ts";
import { printable } from "./report.ts";

export const DEFAULT_OUTPUT = "_site";

/** Turns the `InputError` of a library parser into a usage error, whose exit status is 2. */
export function asFlagParser(parse: (value: string) => string): (value: string) => string {
  return (value) => {
    try {
      return parse(value);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InvalidArgumentError(printable(`\n  hint: ${error.diagnostics[0]?.hint}`));
    }
  };
}

export function baseFlag(fallback: string): Option {
  return new Option(
    "--base <path>",
    `the path that the site is served under (default: ${fallback})`,
  ).argParser(asFlagParser(parseBase));
}

export function portFlag(): Option {
  return new Option("--port <number>", "the port to listen on; 0 takes any free one").argParser((value) => {
    if (wholeNumber(value) > 65535) throw new InvalidArgumentError("Give a port from 0 to 65535.");
    return Number(value);
  });
}
