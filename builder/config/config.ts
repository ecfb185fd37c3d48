import { BUILT_IN_ENGINES, type EngineInfo } from "../../runtime/contracts/engines.ts";
import type { Messages } from "../../locales/translate.ts";
import type { InstalledEngine } from "../headless/engine-files.ts";

/** What a `stepbook.config` file holds. Paths are relative to that file. */
export interface StepbookConfig {
  /** Shown at the top of every page. */
  readonly title?: string;
  /** A sentence or two at the top of the catalogue. */
  readonly description?: string;
  /** The language of the interface, such as `de`: one of Stepbook's, or one in `locales`. */
  readonly language?: string;
  /** The path of a folder of your own wording, as `<language>/<area>.json`. */
  readonly locales?: string;
  /** The path of an image, shown beside the title and as the tab's icon. */
  readonly logo?: string;
  /** `#rrggbb`, `#rgb` or a CSS colour name. It is darkened or lightened as far as reading needs. */
  readonly colour?: string;
  /** Your own wording of friendly errors, by code. */
  readonly messages?: Readonly<Record<string, string>>;
  /** Engines of your own, which `metadata.json` can then name. */
  readonly engines?: readonly {
    readonly name: string;
    /** The path of one self-contained JavaScript file. */
    readonly script: string;
    readonly codeFile: string;
    readonly syntax?: EngineInfo["syntax"];
    readonly files?: readonly string[];
    readonly compilesTo?: EngineInfo["syntax"];
    readonly reusable?: boolean;
  }[];
}

/** Gives a JavaScript or TypeScript config its type. */
export function defineConfig(config: StepbookConfig): StepbookConfig {
  return config;
}

/** A config with its defaults filled in and its paths made absolute. */
export interface Config {
  readonly title: string;
  readonly description?: string;
  readonly language: string;
  readonly locales?: string;
  /** The wording of `language`, with the site's own laid over Stepbook's. English fills the gaps. */
  readonly translations: Messages;
  readonly logo?: string;
  readonly colour?: string;
  readonly messages: Readonly<Record<string, string>>;
  /** The built-in ones, then the site's own. */
  readonly engines: readonly InstalledEngine[];
}

export const DEFAULT_CONFIG: Config = {
  title: "Stepbook",
  language: "en",
  translations: {},
  messages: {},
  engines: BUILT_IN_ENGINES,
};
