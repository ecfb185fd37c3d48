// Pytch stores a script-by-script project as a list of actors, with each actor's files in a folder named
// by its id. We store every project as one Python program, so such a project is converted.
import { z } from "zod";
import { decoratorOf, scriptName, storedBody } from "../per-method/edits.ts";
import { quoted } from "../per-method/splices.ts";
import { splitName } from "./file-names.ts";
import { kindInPytch } from "./pytch-names.ts";

const eventSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.enum(["green-flag", "clicked", "start-as-clone"]) }),
  z.object({ kind: z.literal("key-pressed"), keyName: z.string() }),
  z.object({ kind: z.literal("message-received"), message: z.string() }),
]);

const actorSchema = z.object({
  id: z.string(),
  kind: z.enum(["stage", "sprite"]),
  name: z.string().regex(/^[\p{L}_][\p{L}\p{N}_]*$/u),
  handlers: z.array(z.object({ event: eventSchema, pythonCode: z.string() })),
});

export const structuredProgramSchema = z.object({ actors: z.array(actorSchema).max(1000) });

type StoredActor = z.infer<typeof actorSchema>;

/** A file's name in its actor's folder, and in the project, where another actor's file may have taken that. */
export type ActorFile = readonly [given: string, name: string];

/**
 * Pytch's scripts know a costume or sound by the whole name that it was given, such as "cat.png". That stays its
 * label if any script has a string with such an ending; otherwise the list is left plain.
 */
function listItem([given, name]: ActorFile, endings: ReadonlySet<string>): string {
  const [stem, extension] = splitName(given);
  const label = endings.has(extension) ? given : stem;
  return label === splitName(name)[0] ? quoted(name) : `(${quoted(label)}, ${quoted(name)})`;
}

function classOf(actor: StoredActor, files: readonly ActorFile[], endings: ReadonlySet<string>): string {
  const list = (kind: string): string =>
    `[${files.flatMap((file) => (kindInPytch(file[1]) === kind ? [listItem(file, endings)] : [])).join(", ")}]`;
  const [base, looks] = actor.kind === "stage" ? ["Stage", "Backdrops"] : ["Sprite", "Costumes"];
  const scripts = actor.handlers.map(({ event, pythonCode }, index) =>
    [
      `\n    ${decoratorOf(event, actor.kind)}`,
      `    def ${scriptName(index + 1, actor.handlers.length)}(self):`,
      storedBody(pythonCode.replace(/\r\n?/g, "\n"), "        "),
    ].join("\n"),
  );
  const header = `class ${actor.name}(pytch.${base}):`;
  return [header, `    ${looks} = ${list("image")}`, `    Sounds = ${list("sound")}`, ...scripts].join("\n");
}

export function pythonOf(
  { actors }: z.infer<typeof structuredProgramSchema>,
  filesOf: (actorId: string) => readonly ActorFile[],
): string {
  const scripts = actors.flatMap(({ handlers }) => handlers.map(({ pythonCode }) => pythonCode));
  const endings = new Set(scripts.flatMap((script) => script.match(/\.\w+(?=["'])/g) ?? []));
  const classes = actors.map((actor) => classOf(actor, filesOf(actor.id), endings));
  return `${["import pytch\nimport random\nimport math", ...classes].join("\n\n\n")}\n`;
}
