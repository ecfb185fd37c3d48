import { existsSync, readdirSync, statSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { t } from "../../locales/translate.ts";
import type { Program } from "../../runtime/contracts/engine-protocol.ts";
import { DEFAULT_ENGINE } from "../../runtime/contracts/engines.ts";
import { PROJECT_LIMITS } from "../../runtime/project-file/limits.ts";
import { decodeText } from "../../runtime/text/decode.ts";
import { fault, hasErrors, InputError } from "../common/diagnostic.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import type { InstalledEngine } from "../headless/engine-files.ts";
import { LIMITS } from "../common/limits.ts";
import { filesBeside, filesOfFolder } from "./project-files.ts";
import { readWithin } from "./read-file.ts";

export interface Project {
  readonly program: Program;
  readonly engine: InstalledEngine;
  /** What to call the code in a message. */
  readonly file: string;
  /** What had to be repaired to open it. */
  readonly warnings?: readonly Diagnostic[];
}

type Engines = readonly InstalledEngine[];

function engineNamed(name: string, engines: Engines): InstalledEngine {
  const engine = engines.find((candidate) => candidate.name === name.toLowerCase());
  if (engine) return engine;
  const hint = `choose from ${engines.map((known) => known.name).join(", ")}, or add it in stepbook.config`;
  throw fault({ code: "unknown-engine", message: `there is no engine "${name}"`, hint });
}

function fileIn(folder: string, name: string): string | undefined {
  const found =
    existsSync(folder) && readdirSync(folder).find((entry) => entry.toLowerCase() === name.toLowerCase());
  return found ? join(folder, found) : undefined;
}

async function engineInMetadata(folder: string): Promise<string | undefined> {
  const file = fileIn(folder, "metadata.json");
  if (!file) return undefined;
  const { parseMetadata } = await import("../history/metadata.ts");
  const { metadata, diagnostics } = parseMetadata(decodeText(readWithin(file, LIMITS.textBytes)), file);
  if (hasErrors(diagnostics)) throw new InputError(diagnostics);
  return metadata.engine;
}

function readCode(file: string): string {
  return decodeText(readWithin(file, PROJECT_LIMITS.codeCharacters));
}

async function fromZip(file: string, engines: Engines, wanted?: string): Promise<Project> {
  const { readProjectZip } = await import("../../runtime/project-file/read-zip.ts");
  const { ProjectError } = await import("../../runtime/project-file/project-error.ts");
  try {
    const { code, files, engine, repairs = [] } = readProjectZip(readWithin(file, PROJECT_LIMITS.zipBytes));
    const warnings = repairs.map((repair): Diagnostic => ({
      severity: "warning",
      code: "repaired-project-zip",
      file,
      message: repair.inLanguage(t),
      hint: "the zip itself is unchanged; download the project again for a sound one",
    }));
    return { program: { code, files }, engine: engineNamed(wanted ?? engine, engines), file, warnings };
  } catch (error) {
    if (!(error instanceof ProjectError)) throw error;
    throw fault({
      code: "bad-project-zip",
      file,
      message: error.message,
      hint: "download the project again",
    });
  }
}

async function fromFolder(folder: string, engines: Engines, wanted?: string): Promise<Project> {
  const name = wanted ?? (await engineInMetadata(folder));
  const candidates = name === undefined ? engines : [engineNamed(name, engines)];
  for (const engine of candidates) {
    const file = fileIn(folder, engine.codeFile) ?? fileIn(join(folder, "code"), engine.codeFile);
    if (file) return { program: { code: readCode(file), files: filesOfFolder(folder) }, engine, file };
  }
  const message = `this folder has no ${candidates[0]?.codeFile}`;
  throw fault({ code: "no-code", file: folder, message, hint: "name the program's file or its folder" });
}

async function fromFile(file: string, engines: Engines, wanted?: string): Promise<Project> {
  const code = readCode(file);
  const suited = engines.filter(({ codeFile }) => extname(codeFile) === extname(file).toLowerCase());
  const inMetadata = wanted ? undefined : (await engineInMetadata(dirname(file)))?.toLowerCase();
  const { name } = suited.find((engine) => engine.name === inMetadata) ??
    suited[0] ?? { name: inMetadata ?? DEFAULT_ENGINE };
  const program = { code, files: filesBeside(dirname(file), code) };
  return { program, engine: engineNamed(wanted ?? name, engines), file };
}

/** Opens a program file, a project zip or a project's folder. */
export function openProject(path: string, engines: Engines, wanted?: string): Promise<Project> {
  const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
  return (isFolder ? fromFolder : /\.zip$/i.test(path) ? fromZip : fromFile)(path, engines, wanted);
}
