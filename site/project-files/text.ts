import { pageTranslator } from "../translate.ts";
import de from "./messages/de.json";
import en from "./messages/en.json";
import fr from "./messages/fr.json";

export const t = pageTranslator({ en, de, fr });
