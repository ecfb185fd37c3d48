// Pytch's script-by-script form holds only actors, their files and their scripts. A program that has anything else,
// such as a global variable, would stop working in that form.
import { findFile } from "../media-formats/find-file.ts";
import type { Program, ProgramFile } from "../contracts/engine-protocol.ts";
import { logicalLines } from "../python-source/logical-lines.ts";
import { WHITE_BACKDROP, type ActorSource, type Range, type Script } from "../per-method/structure.ts";
import { parseStructure } from "../per-method/parser.ts";
import { isEditable, type FileList } from "../per-method/file-lists.ts";
import { obstacleIn } from "../per-method/obstacle.ts";
import { withBodiesBlanked } from "../per-method/unfinished.ts";
import { numberedName, splitName } from "./file-names.ts";
import { PROJECT_LIMITS } from "./limits.ts";
import { kindInPytch, nameForPytch } from "./pytch-names.ts";
import type { PytchActor, PytchProject } from "./pytch-project.ts";
import { relabeller, type Labels } from "./script-labels.ts";
import { literalsIn } from "./string-literals.ts";
import { whiteBackdrop } from "./white-backdrop.ts";

/** Comments, docstrings, and the imports that Pytch makes for every project. */
const HARMLESS = /^(#.*|("""[^]*"""|'''[^]*'''|pass|import\s+((pytch|random|math)\b[\s,]*)+)\s*(#.*)?)$/;
const PLAIN_HEADING = /^\s*@.*\n(\s*#.*\n)*\s*def\s+\w+\s*\(\s*self\s*\)\s*(->\s*None\s*)?:\s*(#.*\n)?$/;

function hasOnlyScripts(code: string, actors: readonly ActorSource[]): boolean {
  const parts = actors.flatMap(({ headerRange, appearancesRange, soundsRange, scripts }) =>
    [headerRange, appearancesRange, soundsRange, ...scripts.map(({ range }) => range)].flatMap(
      (part) => part ?? [],
    ),
  );
  const isPart = ({ from, to }: Range): boolean => parts.some((part) => part.from <= to && from <= part.to);
  const usedAttributes = new Set(code.match(/(?<=\.)\w+/g));
  // Pytch gives scripts names of its own, so none can be called, and puts a message between quotes as it stands.
  const isPlain = ({ range, bodyRange, methodName, event }: Script): boolean =>
    PLAIN_HEADING.test(code.slice(range.from, bodyRange.from)) &&
    !(usedAttributes.has(methodName) && new RegExp(`(?<!\\bpytch)\\.${methodName}\\s*\\(`).test(code)) &&
    !("message" in event && /["\\\n\r]/.test(event.message));
  return (
    logicalLines(withBodiesBlanked(code)).every((line) => HARMLESS.test(line.text) || isPart(line)) &&
    actors.every(({ scripts }) => scripts.every(isPlain))
  );
}

interface Item {
  readonly label: string;
  readonly name: string;
}

/** An actor's costumes or sounds. Nothing if the program works the list out, or gives a costume an origin. */
function itemsOf(code: string, source: ActorSource, list: FileList): Item[] | undefined {
  const range = source[`${list}Range`];
  if (!isEditable(code, source, list)) return undefined;
  const text = range ? code.slice(range.from, range.to) : "";
  const literals = literalsIn(text);
  if (literals.some(({ to }) => /^\s*,\s*[-\d.]/.test(text.slice(to)))) return undefined;
  const files = literals.filter(({ bracket }, index) => !bracket || literals[index + 1]?.bracket !== bracket);
  return source[list].map((name, index) => {
    const file = files[index];
    const label = literals.find(
      (other) => other !== file && other.bracket && other.bracket === file?.bracket,
    );
    return { label: label?.text ?? splitName(name)[0], name };
  });
}

/** Pytch wants ids in the form of UUIDs. They need only differ within the project. */
const idOf = (actor: number, script = 0): string =>
  `${String(actor + 1).padStart(8, "0")}-0000-4000-8000-${String(script).padStart(12, "0")}`;

interface Plan extends Pick<ActorSource, "name" | "scripts">, Record<FileList, readonly Item[]> {
  readonly kind: PytchActor["kind"];
}

/** The stage comes first, and every project in Pytch has one. */
function plansOf(code: string, actors: readonly ActorSource[]): Plan[] | undefined {
  const plans: Plan[] = [];
  for (const source of actors) {
    const [appearances, sounds] = [itemsOf(code, source, "appearances"), itemsOf(code, source, "sounds")];
    if (!appearances || !sounds) return undefined;
    // Scripts start in the order of their names here, and from the top in Pytch.
    const scripts = source.scripts.toSorted((a, b) => (a.methodName < b.methodName ? -1 : 1));
    plans.push({ kind: source.actor.kind, name: source.name, scripts, appearances, sounds });
  }
  const stage: Plan = plans.find(({ kind }) => kind === "stage") ?? {
    kind: "stage",
    name: plans.some(({ name }) => name === "Stage") ? "Stage_" : "Stage",
    scripts: [],
    appearances: [{ label: WHITE_BACKDROP, name: WHITE_BACKDROP }],
    sounds: [],
  };
  return [stage, ...plans.filter((plan) => plan !== stage)];
}

/** An actor's files by their names in its folder. Nothing if one is missing, or is of no use to Pytch. */
function folderOf(
  plan: Plan,
  files: readonly ProgramFile[],
): { folder: Map<string, ProgramFile>; labels: Labels } | undefined {
  const folder = new Map<string, ProgramFile>();
  const labels = { appearances: new Map<string, string>(), sounds: new Map<string, string>() };
  for (const list of ["appearances", "sounds"] as const) {
    for (const { label, name } of plan[list]) {
      const file =
        findFile(files, name) ?? (name === WHITE_BACKDROP ? { name, bytes: whiteBackdrop() } : undefined);
      const usable = file && nameForPytch(file);
      if (!usable || kindInPytch(usable) !== (list === "sounds" ? "sound" : "image")) return undefined;
      const suitsFile = splitName(label)[1] === splitName(usable)[1];
      const wanted = (suitsFile ? label : usable).replace(/["\\/]/g, "_");
      const given = numberedName(wanted, (other) => folder.has(other));
      folder.set(given, file);
      if (!labels[list].has(label)) labels[list].set(label, given);
    }
  }
  return { folder, labels };
}

/** A program in Pytch's script-by-script form, or nothing if it would not work in that form. */
export function scriptsForPytch({ code, files }: Program): PytchProject | undefined {
  const structure = parseStructure(code);
  if (obstacleIn(code, structure) || !hasOnlyScripts(code, structure.actors)) return undefined;
  const plans = plansOf(code, structure.actors);
  const folders = plans?.flatMap((plan) => folderOf(plan, files) ?? []);
  if (!plans || folders?.length !== plans.length) return undefined;

  const relabelled = relabeller(
    plans.flatMap(({ scripts }) => scripts.map((script) => script.code)),
    folders.map(({ labels }) => labels),
  );
  const actors: PytchActor[] = [];
  const assets = new Map<string, ProgramFile>();
  for (const [index, { kind, name, scripts }] of plans.entries()) {
    const { folder, labels } = folders[index]!;
    const handlers = scripts.flatMap(({ event, code }, number) => {
      const pythonCode = relabelled(code, labels);
      return pythonCode === undefined ? [] : [{ id: idOf(index, number + 1), event, pythonCode }];
    });
    if (handlers.length < scripts.length) return undefined;
    actors.push({ id: idOf(index), kind, name, handlers });
    for (const [given, file] of folder) assets.set(`${idOf(index)}/${given}`, file);
  }

  // The copies must not make a zip that we would refuse to read back.
  const used = new Set(assets.values());
  const zipped = [...assets.values(), ...files.filter((file) => !used.has(file))];
  const bytes = zipped.reduce((sum, file) => sum + file.bytes.length, 0);
  if (zipped.length > PROJECT_LIMITS.files || bytes > PROJECT_LIMITS.allFilesBytes) return undefined;
  return { program: { kind: "per-method", program: { actors } }, assets };
}
