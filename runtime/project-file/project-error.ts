import { translator, type Language, type Values } from "../text/language.ts";
import de from "./messages/de.json";
import en from "./messages/en.json";
import fr from "./messages/fr.json";

export type ProjectFault = keyof typeof en;

/** Why a zip or a share link was refused. `message` is in English. */
export class ProjectError extends Error {
  override readonly name = "ProjectError";

  constructor(
    readonly code: ProjectFault,
    private readonly values: Values = {},
  ) {
    super(translator({ en, de, fr }, "en")(code, values));
  }

  inLanguage(language: Language): string {
    return translator({ en, de, fr }, language)(this.code, this.values);
  }
}
