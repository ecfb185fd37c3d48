// Pytch stores a script-by-script project as a list of actors, with each actor's files in a folder named
// by its id. Our stored truth is one Python program, so such a project is written out as one.
import { z } from "zod";
import { kindOf } from "./file-names.ts";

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

function decoratorOf(event: z.infer<typeof eventSchema>, actor: StoredActor): string {
  switch (event.kind) {
    case "green-flag":
      return "when_green_flag_clicked";
    case "clicked":
      return actor.kind === "stage" ? "when_stage_clicked" : "when_this_sprite_clicked";
    case "start-as-clone":
      return "when_I_start_as_a_clone";
    case "key-pressed":
      return `when_key_pressed(${JSON.stringify(event.keyName)})`;
    case "message-received":
      return `when_I_receive(${JSON.stringify(event.message)})`;
  }
}

function classOf(actor: StoredActor, files: readonly string[]): string {
  const list = (kind: string): string =>
    `[${files.flatMap((name) => (kindOf(name) === kind ? [JSON.stringify(name)] : [])).join(", ")}]`;
  const [base, looks] = actor.kind === "stage" ? ["Stage", "Backdrops"] : ["Sprite", "Costumes"];
  // Handlers start in the order of their names, so the numbers are padded to keep the stored order.
  const digits = String(actor.handlers.length).length;
  const scripts = actor.handlers.map(({ event, pythonCode }, index) => {
    const body = /^\s*[^\s#]/m.test(pythonCode) ? pythonCode : `${pythonCode.trim()}\npass`.trimStart();
    return [
      `\n    @pytch.${decoratorOf(event, actor)}`,
      `    def script_${String(index + 1).padStart(digits, "0")}(self):`,
      body.trimEnd().replace(/^(?=.)/gm, "        "),
    ].join("\n");
  });
  const header = `class ${actor.name}(pytch.${base}):`;
  return [header, `    ${looks} = ${list("image")}`, `    Sounds = ${list("sound")}`, ...scripts].join("\n");
}

export function pythonOf(
  { actors }: z.infer<typeof structuredProgramSchema>,
  filesOf: (actorId: string) => readonly string[],
): string {
  const classes = actors.map((actor) => classOf(actor, filesOf(actor.id)));
  return `${["import pytch\nimport random\nimport math", ...classes].join("\n\n\n")}\n`;
}
