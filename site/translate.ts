import { LANGUAGES, translator, type Catalogue, type Translate } from "../runtime/text/language.ts";

/** An area's messages in the language of the page. */
export function pageTranslator<Key extends string>(catalogue: Catalogue<Key>): Translate<Key> {
  return translator(catalogue, LANGUAGES.find((code) => code === document.documentElement.lang) ?? "en");
}
