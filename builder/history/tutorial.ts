import type { EngineInfo } from "../../runtime/contracts/engines.ts";

/** `metadata.json`. Unknown keys pass through. */
export interface Metadata {
  readonly difficulty?: string;
  readonly programKind?: "flat" | "per-method";
  readonly engine?: string;
  readonly orderedProjectAssets?: readonly string[];
  readonly groupedProjectAssets?: readonly { readonly name: string; readonly assets: readonly string[] }[];
  /** Files in `wheels/`. */
  readonly wheels?: readonly string[];
  /** The lines that `check` types into a program that reads input. */
  readonly sampleInput?: readonly string[];
  /** The names that its folder was published under, in place of those that its history shows. */
  readonly formerNames?: readonly string[];
  readonly [key: string]: unknown;
}

export interface Step {
  readonly slug: string;
  readonly commit: string;
  readonly message: string;
  /** The code in the commit's parent, which an untagged commit may have changed since the previous step. */
  readonly before: string;
  readonly after: string;
  /** The reason on a `Fails:` line of the message, which marks a step that is meant not to run. */
  readonly expectedToFail?: string;
}

export interface Asset {
  /** Within the tutorial's folder, such as `project-assets/images/cat.png`. */
  readonly path: string;
  readonly bytes: Uint8Array;
}

export interface Credit {
  readonly commit: string;
  /** As in `Asset.path`. */
  readonly paths: readonly string[];
  readonly markdown: string;
}

/** Everything that git knows of one tutorial. All else is a function of this value. */
export interface Tutorial {
  /** The name of its folder. */
  readonly name: string;
  readonly tip: string;
  readonly metadata: Metadata;
  readonly engine: EngineInfo;
  /** Within its folder, such as `code.py`. */
  readonly codePath: string;
  readonly text: string;
  readonly summary: string | undefined;
  readonly initialCode: string;
  readonly finalCode: string;
  /** Oldest first. */
  readonly steps: readonly Step[];
  /** The steps of each side branch that the text offers as another way, by the revision as written. */
  readonly alternatives: Readonly<Record<string, readonly Step[]>>;
  /** The commit that each of those revisions stood for, if any. */
  readonly alternativeTips: Readonly<Record<string, string | undefined>>;
  /** `project-assets/**` and `tutorial-assets/**`. */
  readonly assets: readonly Asset[];
  readonly credits: readonly Credit[];
  /** The source of `checks/SLUG.py` by slug. */
  readonly checks: Readonly<Record<string, string>>;
  /** `wheels/*.whl`, for Pyodide. */
  readonly wheels: readonly Asset[];
}
