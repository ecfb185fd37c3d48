import { translationsFor } from "../../builder/config/languages.ts";
import { translator } from "../../locales/translate.ts";

export const translatorFor = (language) => translator(translationsFor(language));
