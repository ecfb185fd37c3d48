import { z } from "zod";
import { ENGLISH } from "../../locales/english.ts";
import { BUILT_IN_ENGINES } from "../../runtime/contracts/engines.ts";
import { parseColour } from "./colour.ts";
import { DEFAULT_CONFIG, type Config, type StepbookConfig } from "./config.ts";
import { languagesWith } from "./languages.ts";

export const MESSAGE_CODES = Object.keys(ENGLISH.errors);

const text = z.string().trim().min(1, "must not be empty");
const syntax = z.enum(["python", "javascript", "wat", "plain"]);
const fileName = z.string().regex(/^[\w-][\w.-]*$/, "must be a plain file name, such as code.txt");

export const engineSchema = z
  .object({
    name: z
      .string()
      .regex(/^[a-z][a-z0-9-]*$/, "must be lower-case letters, digits and hyphens")
      .refine((name) => BUILT_IN_ENGINES.every((engine) => engine.name !== name), "is a built-in engine")
      .describe("What metadata.json calls it."),
    script: text.describe("The path of one self-contained JavaScript file."),
    codeFile: fileName.describe("The program's file in a tutorial's folder."),
    syntax: syntax.default("plain").describe("How its code is highlighted."),
    files: z
      .array(fileName.refine((name) => name !== "worker.js", "is the name that the script is given"))
      .default([])
      .describe("Files beside the script that it is given when it starts."),
    compilesTo: syntax.optional().describe("The syntax of its compiled code, if it can show that."),
    reusable: z.boolean().optional().describe("Whether one worker can take one run after another."),
  })
  .strict();

export const configSchema = z
  .object({
    $schema: z.string().optional(),
    title: text.default(DEFAULT_CONFIG.title).describe("Shown at the top of every page."),
    description: text.optional().describe("A sentence or two at the top of the catalogue."),
    language: z
      .enum(languagesWith())
      .or(text)
      .default(DEFAULT_CONFIG.language)
      .describe(
        "The language of the interface, such as de: one of Stepbook's, or one in the locales folder.",
      ),
    locales: text.optional().describe("The path of a folder of your own wording, as LANGUAGE/AREA.json."),
    logo: text.optional().describe("The path of an image, shown beside the title and as the tab's icon."),
    colour: z
      .string()
      .refine(parseColour, 'must be a colour such as "#0a7d6c" or "teal"')
      .optional()
      .describe("#rrggbb, #rgb or a CSS colour name. It is darkened or lightened as far as reading needs."),
    messages: z
      .record(z.enum(MESSAGE_CODES as [string, ...string[]]), text)
      .default({})
      .describe("Your own wording of friendly errors, by code."),
    engines: z
      .array(engineSchema)
      .refine((all) => new Set(all.map(({ name }) => name)).size === all.length, "has one name twice")
      .default([])
      .describe("Engines of your own, which metadata.json can then name."),
  })
  .strict() satisfies z.ZodType<Omit<Config, "translations">, z.ZodTypeDef, StepbookConfig>;
