import type { Command } from "../command.ts";
import { existsSync, statSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { extname } from "node:path";
import { lintPython, LONGEST_PROGRAM } from "../../../runtime/diagnostics/lint.ts";
import { BUILT_IN_ENGINES, DEFAULT_ENGINE } from "../../../runtime/contracts/engines.ts";
import { decodeText } from "../../../runtime/text/decode.ts";
import type { Config } from "../../config/config.ts";
import { languagesWith, translationsFor } from "../../config/languages.ts";
import { loadConfigHere } from "../../config/load.ts";
import { fault } from "../../common/diagnostic.ts";
import { choiceFlag, chosenFrom } from "../flags.ts";
import { printable } from "../report.ts";

interface Flags {
  readonly json?: boolean;
  readonly lang?: string;
  readonly engine: string;
}

const PYTHON_ENGINES = BUILT_IN_ENGINES.filter(({ syntax }) => syntax === "python").map(({ name }) => name);

async function readPython(file: string): Promise<string> {
  const refuse = (code: string, message: string, hint: string): Error => fault({ code, file, message, hint });
  const hint = "give the path of one Python file, such as code.py";
  if (!existsSync(file)) throw refuse("no-such-file", "there is no such file", hint);
  const stats = statSync(file);
  if (stats.isDirectory()) throw refuse("not-python", "this is a folder", hint);
  const other = BUILT_IN_ENGINES.find(({ codeFile }) => extname(codeFile) === extname(file).toLowerCase());
  if (other && other.syntax !== "python")
    throw refuse("not-python", `this is a ${other.name} file, and lint reads only Python`, hint);
  // No encoding takes more than four bytes for a character.
  const code = stats.size > 4 * LONGEST_PROGRAM ? undefined : decodeText(await readFile(file));
  if (code === undefined || code.length > LONGEST_PROGRAM) {
    throw refuse("too-long", `this file has more than ${LONGEST_PROGRAM} characters`, hint);
  }
  if (code.includes("\0")) throw refuse("not-python", "this is not a text file", hint);
  return code;
}

export default function lint(command: Command): void {
  let loading: Promise<Config> | undefined;
  const loadOnce = (): Promise<Config> => (loading ??= loadConfigHere());
  // The config can add languages, so it is read before `--lang` is. The action reports its faults.
  let languages: string[] | undefined;
  command.parent?.hook("preSubcommand", async ({ args }, chosen) => {
    if (chosen !== command || !args.some((arg) => arg.startsWith("--lang"))) return;
    languages = await loadOnce().then(
      ({ locales }) => languagesWith(locales),
      () => undefined,
    );
  });
  command
    .description("Find the mistakes in a Python program, in the words that learners see.")
    .argument("<file>", "the program")
    .option("--json", "print [{severity, code, line, column, message}]")
    .option("--lang <language>", "the language of the messages (default: the config's, or en)", (value) =>
      languages ? chosenFrom(languages, value) : value,
    )
    .addOption(
      choiceFlag("--engine <name>", "the engine that is to run it", PYTHON_ENGINES).default(DEFAULT_ENGINE),
    )
    .examples("stepbook lint code.py", "stepbook lint code.py --json --lang de")
    .action(async (file: string, { json, lang, engine }: Flags) => {
      const code = await readPython(file);
      const config = await loadOnce();
      const language = lang ?? config.language;
      // The config's `messages` are in the config's language.
      const wording =
        language === config.language ? config : { translations: translationsFor(language, config.locales) };
      const problems = lintPython(code, { ...wording, engine }).map(
        ({ severity, code, line, column, message }) => ({ severity, code, line, column, message }),
      );
      if (json) console.log(JSON.stringify(problems, null, 2));
      else {
        for (const { severity, code, line, column, message } of problems) {
          console.log(printable(`${file}:${line}:${column} ${severity}: ${message} [${code}]`));
        }
      }
      if (problems.some(({ severity }) => severity === "error")) process.exitCode = 1;
    });
}
