import { deflateSync, strFromU8, strToU8 } from "fflate";
import { z } from "zod";
import { crc32 } from "../media-formats/crc32.ts";
import { isFileName } from "./file-names.ts";
import { inflateUpTo } from "./inflate.ts";
import { PROJECT_LIMITS } from "./limits.ts";
import { orFault, ProjectError } from "./project-error.ts";
import { cropSchema, projectNameSchema, settingsSchema } from "./schemas.ts";

const LINK_VERSION = 1;

const fileName = z.string().refine(isFileName);

/** A link names its files, and can only name ones that the site itself has. */
const linkedAssetSchema = z
  .object({
    name: fileName,
    key: z.string().regex(/^[0-9a-f]{64}$/),
    crop: cropSchema.optional(),
    source: z.union([
      z.object({ library: z.string().regex(/^[0-9a-f]{64}\.\w+$/) }),
      z.object({ tutorial: fileName }),
    ]),
  })
  // Bytes are stored by key, so a false key would put one picture in another's place in saved work.
  .refine(({ key, source }) => !("library" in source) || source.library.startsWith(key));

const sharedSchema = settingsSchema.extend({
  name: projectNameSchema,
  code: z.string().transform((code) => code.replace(/\r\n?/g, "\n")),
  assets: z
    .array(linkedAssetSchema)
    .max(PROJECT_LIMITS.files)
    .refine((assets) => new Set(assets.map(({ name }) => name)).size === assets.length),
  /** The names of uploaded files, which a link cannot carry. */
  leftOut: z.array(fileName).max(PROJECT_LIMITS.files),
});

export type SharedProject = z.infer<typeof sharedSchema>;

const checksumOf = (bytes: Uint8Array): string => crc32(bytes).toString(16).padStart(8, "0");

/** `VERSION.DATA.CHECKSUM`. It ends in a letter or digit, since chat programs drop final punctuation. */
export function writeShareLink(project: SharedProject): string {
  const json = strToU8(JSON.stringify(project));
  if (json.length > PROJECT_LIMITS.linkBytes) throw new ProjectError("link-too-long");
  const data = btoa(strFromU8(deflateSync(json, { level: 9 }), true))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");
  const link = `${LINK_VERSION}.${data}.${checksumOf(json)}`;
  if (link.length > PROJECT_LIMITS.linkCharacters) throw new ProjectError("link-too-long");
  return link;
}

/** Whatever the text, it throws only `ProjectError`. */
export function readShareLink(link: string): SharedProject {
  if (link.length > PROJECT_LIMITS.linkCharacters) throw new ProjectError("link-too-long");
  if (Number(/^(\d+)\./.exec(link)?.[1]) > LINK_VERSION) throw new ProjectError("link-newer");
  // Anything after the checksum is punctuation from the sentence that the link was in.
  const [, data = "", checksum] = /^1\.([\w-]+)\.([0-9a-f]{8})/.exec(link) ?? [];
  return orFault("link-damaged", () => {
    const packed = strToU8(atob(data.replaceAll("-", "+").replaceAll("_", "/")), true);
    const json = inflateUpTo(packed, PROJECT_LIMITS.linkBytes);
    if (!json) throw new ProjectError("link-too-long");
    if (checksumOf(json) !== checksum) throw new ProjectError("link-damaged");
    return sharedSchema.parse(JSON.parse(strFromU8(json)));
  });
}
