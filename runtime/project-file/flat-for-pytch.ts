import type { Program, ProgramFile } from "../contracts/engine-protocol.ts";
import { quoted, spliced, type Splice } from "../per-method/splices.ts";
import { numberedName, splitName } from "./file-names.ts";
import type { PytchProject } from "./pytch-project.ts";
import { kindInPytch, nameForPytch } from "./pytch-names.ts";
import { fixedPartsOf, leadUpTo, literalsIn, type Literal } from "./string-literals.ts";

const LIST_START = /\b(Costumes|Backdrops|Sounds)\s*\+?=\s*$/;

/** Each file that Pytch can use, by its name there. A name that needs no change is never given to another file. */
function byPytchName({ code, files }: Program): Map<string, ProgramFile> {
  const usable = files.flatMap((file) => {
    // A file of an unknown type may hold a picture or a sound, but is data unless the program could name it.
    const isData = kindInPytch(file.name) === "other" && !code.includes(splitName(file.name)[1]);
    const wanted = isData ? undefined : nameForPytch(file);
    return wanted ? [{ file, wanted }] : [];
  });
  const taken = new Set(usable.flatMap(({ file, wanted }) => (wanted === file.name ? [wanted] : [])));
  return new Map(
    usable.map(({ file, wanted }) => {
      // Pytch tells letter cases apart, and so does a zip.
      const name = wanted === file.name ? wanted : numberedName(wanted, (other) => taken.has(other));
      taken.add(name);
      return [name, file];
    }),
  );
}

/** A costume or sound takes its label from its file's stem, so where that changes the label is spelt out. */
function withLabel(code: string, { from, bracket }: Literal, label: string, file: string): string {
  if (bracket === undefined) return file;
  if (LIST_START.test(leadUpTo(code, bracket))) return `(${label}, ${file})`;
  const startsTuple = !code.slice(bracket + 1, from).trim() && /[[(,]\s*$/.test(leadUpTo(code, bracket));
  return startsTuple ? `${label}, ${file}` : file;
}

/** Whether a string stands where a list of costumes or sounds has a file's name. */
function isListed(code: string, { to, bracket }: Literal): boolean {
  if (bracket === undefined) return false;
  const lead = leadUpTo(code, bracket);
  if (LIST_START.test(lead)) return true;
  return /[[,]\s*$/.test(lead) && !/^\s*,\s*["']/.test(code.slice(to, to + 300));
}

function withNewNames(code: string, renames: ReadonlyMap<string, string>, kept: ReadonlySet<string>): string {
  const splices = literalsIn(code).flatMap((literal): Splice[] => {
    const { from, to, text } = literal;
    if (kept.has(text)) return [];
    const name = renames.get(text) ?? renames.get(text.normalize("NFC"));
    if (name) {
      const [stem, extension] = splitName(text);
      // Without an extension, the name of a file is also its label, which must stay.
      if (!extension && !isListed(code, literal)) return [];
      const keepsLabel = splitName(name)[0] === stem;
      const insert = keepsLabel ? quoted(name) : withLabel(code, literal, quoted(stem), quoted(name));
      return [{ from, to, insert }];
    }
    // A name that the program works out, as in f"IMG_{n}.JPG", ends in a string that has the extension.
    const extension = /\.\w+$/.exec(text)?.[0];
    const fits = (name: string): boolean =>
      splitName(name)[1] === extension && fixedPartsOf(literal).every((part) => name.includes(part));
    if (!extension || [...kept].some(fits)) return [];
    const [, now] = [...renames].find(([old]) => fits(old)) ?? [];
    return now ? [{ from: to - 1 - extension.length, to: to - 1, insert: splitName(now)[1] }] : [];
  });
  return spliced(code, ...splices);
}

/** A program as one text, with its files under names that Pytch takes, and the code changed to match. */
export function flatForPytch({ code, files }: Program): PytchProject {
  const assets = byPytchName({ code, files });
  const renames = new Map<string, string>();
  const kept = new Set<string>();
  for (const [name, file] of assets) {
    if (name === file.name) kept.add(name);
    else renames.set(file.name, name).set(file.name.normalize("NFC"), name);
  }
  const text = renames.size > 0 ? withNewNames(code, renames, kept) : code;
  return { program: { kind: "flat", text }, assets };
}
