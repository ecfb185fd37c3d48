import { pageTranslator } from "../../../translate.ts";
import de from "./de.json";
import en from "./en.json";
import fr from "./fr.json";

export const t = pageTranslator({ en, de, fr });
