import { existsSync, readdirSync, statSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { basename, dirname, resolve } from "node:path";
import { z, type ZodIssue } from "zod";
import { BUILT_IN_ENGINES } from "../../runtime/contracts/engines.ts";
import { decodeText } from "../../runtime/text/decode.ts";
import { nearest } from "../../runtime/text/nearest.ts";
import { fault, InputError } from "../common/diagnostic.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import { engineFiles } from "../headless/engine-files.ts";
import { jsonMistake, lineAt } from "../common/json.ts";
import { RECIPES_BRANCH } from "../common/recipes-branch.ts";
import { DEFAULT_CONFIG, defineConfig, type Config } from "./config.ts";
import { languageCode, languagesWith, translationsFor } from "./languages.ts";
import { configSchema, engineSchema, MESSAGE_CODES } from "./schema.ts";

interface Problem {
  /** The keys that lead to it. */
  readonly path: readonly (string | number)[];
  readonly message: string;
  readonly hint: string;
}

const PATH_HINT = "give its path from the folder that holds the config";
const FOLDER_HINT = `${PATH_HINT}; if the config is on ${RECIPES_BRANCH}, commit the folder there too`;

async function evaluate(path: string, source: string): Promise<unknown> {
  if (path.endsWith(".json")) return JSON.parse(source);
  const { createJiti } = await import("jiti");
  // Without caches nothing is written, and `dev` sees each change. "stepbook" need not be installed nearby.
  const jiti = createJiti(path, {
    fsCache: false,
    moduleCache: false,
    interopDefault: false,
    virtualModules: { stepbook: { defineConfig } },
  });
  const options = { filename: path, async: true, forceTranspile: true };
  const exported = (await jiti.evalModule(source, options)) as { default?: unknown };
  if (exported.default !== undefined) return exported.default;
  if (/\bmodule\.exports\b/.test(source)) return exported;
  throw new Error("it has no `export default`");
}

function unreadable(file: string, source: string, error: unknown): InputError {
  if (file.endsWith(".json")) return new InputError([jsonMistake(source, file)]);
  const { message, stack } = error instanceof Error ? error : new Error(String(error));
  return fault({
    code: "broken-config",
    file,
    line: Number(/stepbook\.config\.\w+:(\d+)/.exec(`${message}\n${stack}`)?.[1]) || undefined,
    message: `cannot read the config: ${message.split("\n")[0]?.trim()}`,
    hint: 'the shortest config is: export default { title: "My tutorials" };',
  });
}

/** `folder` is the `locales` setting as it is written. */
function unknownLanguage(name: string, offered: readonly unknown[], folder: string | undefined): Problem {
  const code = languageCode(name.replace("_", "-"));
  const meant = offered.find((one) => one === code);
  const setting = folder ? "" : `add "locales": "locales" to the config and `;
  const files = `${folder ?? "locales"}/${code}/`;
  const howToAdd = code
    ? `to add it, ${setting}put your translation in ${files} beside the config; docs/languages.md shows how`
    : `name a language by its code, such as "nl" or "pt-BR"; docs/languages.md shows how to add one`;
  const message = `there is no wording for "${name}" yet, only for ${offered.join(", ")}`;
  return settingProblem(["language"], message, meant ? `did you mean "${meant}"?` : howToAdd);
}

function problemsOf(issue: ZodIssue, locales: string | undefined): Problem[] {
  if (issue.code === "invalid_enum_value" && issue.path[0] === "language")
    return [unknownLanguage(String(issue.received), issue.options, locales)];
  if (issue.code === "invalid_enum_value" && issue.path[0] === "messages") {
    const near = nearest(String(issue.received), MESSAGE_CODES);
    const hint = near ? `did you mean "${near}"?` : "docs/errors.md lists the codes";
    return [{ path: issue.path, message: `no message has the code "${issue.received}"`, hint }];
  }
  if (issue.code !== "unrecognized_keys") {
    const message = `${issue.path.join(".") || "the config"}: ${issue.message}`;
    return [{ path: issue.path, message, hint: "docs/configuration.md lists each setting's values" }];
  }
  const known = Object.keys((issue.path.length === 0 ? configSchema : engineSchema).shape);
  return issue.keys.map((key) => {
    const near = nearest(key, known);
    const hint = near ? `did you mean "${near}"?` : `the settings are: ${known.join(", ")}`;
    return { path: [...issue.path, key], message: `there is no setting "${key}"`, hint };
  });
}

function settingProblem(path: readonly string[], message: string, hint: string): Problem {
  return { path, message: `${path[0]}: ${message}`, hint };
}

function missingFiles({ logo, engines }: Pick<Config, "logo" | "engines">): Problem[] {
  const named = [
    ...(logo ? [{ path: ["logo"], file: logo }] : []),
    ...engines.flatMap((engine) =>
      [...engineFiles(engine).values()].map((file) => ({ path: ["engines", "script"], file })),
    ),
  ];
  return named
    .filter(({ file }) => !existsSync(file) || !statSync(file).isFile())
    .map(({ path, file }) => settingProblem(path, `there is no file "${basename(file)}"`, PATH_HINT));
}

function localesProblems(folder: string): Problem[] {
  if (!existsSync(folder) || !statSync(folder).isDirectory())
    return [settingProblem(["locales"], `there is no folder "${basename(folder)}"`, FOLDER_HINT)];
  const hint =
    "each language has a folder named by its code, such as es/workspace.json or pt-BR/workspace.json";
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => !entry.name.startsWith("."))
    .filter((entry) => (entry.isDirectory() ? !languageCode(entry.name) : /\.json$/i.test(entry.name)))
    .map(({ name }) => settingProblem(["locales"], `"${name}" is not a language's folder`, hint));
}

/** The line of the last key of `path` that can be found, each after the one before. */
function lineOf(source: string, path: Problem["path"]): number {
  let at = 0;
  for (const key of path) if (typeof key === "string") at = Math.max(at, source.indexOf(key, at));
  return lineAt(source, at);
}

/** Reads one config file, and throws all its faults together. */
export async function readConfig(path: string): Promise<Config> {
  const file = basename(path);
  const source = decodeText(await readFile(path));
  const refuse = (problems: readonly Problem[]): InputError =>
    new InputError(
      problems
        .map(({ path: keys, ...words }) => ({ ...words, file, line: lineOf(source, keys) }))
        .sort((a, b) => a.line - b.line)
        .map((problem): Diagnostic => ({ severity: "error", code: "bad-config", ...problem })),
    );
  const value = await evaluate(path, source).catch((error: unknown) => {
    throw unreadable(file, source, error);
  });
  const beside = (relative: string): string => resolve(dirname(path), relative.replaceAll("\\", "/"));
  // The languages on offer depend on the `locales` setting, so that is read first.
  const named = configSchema.pick({ locales: true }).strip().safeParse(value).data?.locales;
  const locales = named && beside(named);
  const language = z
    .string()
    .pipe(z.enum(languagesWith(locales)))
    .default(DEFAULT_CONFIG.language);
  const parsed = configSchema.extend({ language }).safeParse(value);
  const problems = [
    ...(locales ? localesProblems(locales) : []),
    ...(parsed.error?.issues.flatMap((issue) => problemsOf(issue, named)) ?? []),
  ];
  if (!parsed.success || problems.length > 0) throw refuse(problems);

  const { logo, engines } = parsed.data;
  const config = {
    ...parsed.data,
    locales,
    logo: logo && beside(logo),
    engines: engines.map((engine) => ({ ...engine, script: beside(engine.script) })),
  };
  const missing = missingFiles(config);
  if (missing.length > 0) throw refuse(missing);
  const translations = translationsFor(config.language, locales);
  return { ...config, translations, engines: [...BUILT_IN_ENGINES, ...config.engines] };
}
