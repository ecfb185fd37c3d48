import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Messages } from "../../locales/translate.ts";
import { distPath } from "../common/installation.ts";
import type { Config } from "./config.ts";

const BUILT_IN = distPath("..", "locales");

export function builtInLanguages(): string[] {
  return readdirSync(BUILT_IN).filter((name) => !name.includes("."));
}

export function builtInTranslations(language: string): Messages {
  const folder = join(BUILT_IN, language);
  const files = existsSync(folder) ? readdirSync(folder) : [];
  return Object.fromEntries(
    files.map((file) => [basename(file, ".json"), JSON.parse(readFileSync(join(folder, file), "utf8"))]),
  );
}

export async function wordingIn(
  language: string,
  config: Config,
): Promise<Pick<Config, "translations" | "messages">> {
  return language === config.language
    ? config
    : { translations: builtInTranslations(language), messages: {} };
}
