import { translator, type Translate } from "../../../runtime/text/language.ts";
import de from "../../messages/de.json";
import en from "../../messages/en.json";
import fr from "../../messages/fr.json";
import type { SiteView } from "../../../runtime/contracts/page-views.ts";

export type MessageKey = keyof typeof en;

export function wordingOf(site: SiteView): Translate<MessageKey> {
  return translator({ en, de, fr }, site.data.language);
}
