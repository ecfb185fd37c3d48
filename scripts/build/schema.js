// dist/config.schema.json, which lets an editor check and complete stepbook.config.json.
import { createJiti } from "jiti";
import { mkdirSync, writeFileSync } from "node:fs";
import { zodToJsonSchema } from "zod-to-json-schema";

export default async function buildSchema() {
  const jiti = createJiti(import.meta.url, { fsCache: false });
  const { configSchema } = await jiti.import("../../builder/config/schema.ts");
  const schema = { title: "Stepbook config", ...zodToJsonSchema(configSchema, { $refStrategy: "none" }) };
  mkdirSync("dist", { recursive: true });
  writeFileSync("dist/config.schema.json", `${JSON.stringify(schema, null, 2)}\n`);
}
