import { LANGUAGES } from "../../runtime/text/language.ts";
import { pageTranslator } from "../translate.ts";
import de from "./messages/de.json";
import en from "./messages/en.json";
import fr from "./messages/fr.json";

export const t = pageTranslator({ en, de, fr });

export const language = LANGUAGES.find((code) => code === document.documentElement.lang);

const PHRASE = "codemirror.";

/** CodeMirror's own texts, which it looks up by their English wording. */
export function phrases(): Record<string, string> {
  const keys = Object.keys(en).filter((key): key is keyof typeof en => key.startsWith(PHRASE));
  return Object.fromEntries(keys.map((key) => [key.slice(PHRASE.length), t(key)]));
}
