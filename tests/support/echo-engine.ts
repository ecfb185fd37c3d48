import { readFileSync } from "node:fs";

const page = readFileSync(new URL("../../docs/custom-engines.md", import.meta.url), "utf8");
const block = (language) => page.split(`\`\`\`${language}\n`)[1].split("```")[0];

/** The example of docs/custom-engines.md, as printed there. */
export const ECHO = { program: block("text"), script: block("js"), config: JSON.parse(block("json")) };
