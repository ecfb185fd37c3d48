// Each module's help, in the shape of runtime/contracts/module-help.ts.
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { qualified, readPythonFile } from "./python-file.js";

/** A module's file after the private files that it imports, so that a later definition overrides an earlier one. */
function partsOf(name, paths, seen = new Set()) {
  if (seen.has(name) || !paths.has(name)) return [];
  seen.add(name);
  const file = readPythonFile(paths.get(name));
  const parts = file.imports.filter((part) => part.startsWith("_"));
  return [...parts.flatMap((part) => partsOf(part, paths, seen)), file];
}

/** `offered` lists the names of a module that makes them as it loads, some from the methods of a class. */
function entriesOf(files, offered) {
  const byKey = new Map();
  for (const definition of files.flatMap(({ definitions }) => definitions)) {
    const { name, owner, original } = definition;
    if (original && byKey.has(original) && offered?.has(name)) byKey.set(name, byKey.get(original));
    if (original || name.startsWith("_") || (offered && owner && !offered.has(name) && !offered.has(owner)))
      continue;
    const isMember = owner && !offered?.has(name);
    byKey.set(isMember ? `${owner}.${name}` : name, { ...definition, isMember });
  }
  const keysOf = new Map();
  for (const [key, entry] of byKey)
    if (!offered || entry.isMember || offered.has(key))
      keysOf.set(entry, [...(keysOf.get(entry) ?? []), key]);
  return [...keysOf].map(([entry, keys]) => {
    const name = entry.isMember || keys.includes(entry.name) ? entry.name : keys[0];
    return { ...entry, name, aliases: entry.isMember ? [] : keys.filter((key) => key !== name) };
  });
}

function helpOf(module, paths, offered) {
  const files = partsOf(module, paths);
  const { doc: summary = "", topics = [] } = files.at(-1).docstring ?? {};
  const bases = new Map(files.flatMap((file) => [...file.bases]));
  const lineage = (name) => [name, ...(bases.get(name) ?? []).flatMap(lineage)];
  const isOnlyBase = ({ name }) => !offered?.has(name) && [...bases.values()].flat().includes(name);
  const found = entriesOf(files, offered).filter((entry) => !isOnlyBase(entry));
  const classes = found.map(({ name }) => name).filter((name) => bases.has(name));
  // A module whose docstrings name their own arguments does so wherever a learner passes any.
  const namesArguments = found.some(({ suffix }) => suffix);
  const places = new Map(topics.map(([name], index) => [name, index]));
  const placeOf = ({ name }) => places.get(name) ?? topics.length;
  for (const [name] of topics)
    if (!found.some((entry) => entry.name === name))
      throw new Error(`${paths.get(module)}:1: a topic lists "${name}", which has no docstring`);

  const entries = found
    .sort((one, other) => placeOf(one) - placeOf(other))
    .map((entry) => ({
      name: entry.name,
      aliases: entry.aliases,
      suffix: (namesArguments ? entry.suffix : entry.parameters) ?? "",
      doc: entry.doc,
      details: entry.details,
      topic: topics[placeOf(entry)]?.[1],
      classes: classes.filter((name) => lineage(name).includes(entry.owner)),
      isMember: entry.isMember || undefined,
      examples: entry.examples.map((example) =>
        offered ? { ...example, code: qualified(example.code, entry.name, module) } : example,
      ),
    }));
  return { module, summary, entries };
}

/** A function that reads the help of each module in a folder like runtime/libraries, by the module's name. */
export function modulesIn(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith(".py"));
  const paths = new Map(files.sort().map((path) => [basename(path, ".py"), join(folder, path)]));
  const publicNames = JSON.parse(readFileSync(join(folder, "public-names.json"), "utf8"));
  const standard = files.filter((path) => dirname(path) === "standard").map((path) => basename(path, ".py"));
  return new Map(
    ["pytch", ...Object.keys(publicNames), ...standard]
      .filter((module) => paths.has(module))
      .map((module) => [
        module,
        () => helpOf(module, paths, publicNames[module] && new Set(publicNames[module].split(" "))),
      ]),
  );
}
