export interface Example {
  /** Written for `import MODULE`, and indented by four spaces. */
  readonly code: string;
  /** The Scratch block that does the same: two keys of locales/en/blocks.json. */
  readonly scratch?: { readonly category: string; readonly block: string };
}

/** One name of a module, as its docstring describes it. */
export interface HelpEntry {
  readonly name: string;
  readonly aliases: readonly string[];
  /** The arguments to show after the name, such as "(x, y)", or "". */
  readonly suffix: string;
  readonly doc: string;
  readonly details: string;
  readonly topic?: string;
  /** The module's classes whose instances have this name. */
  readonly classes: readonly string[];
  /** Set if only instances have it, and the module does not. */
  readonly isMember?: true;
  readonly examples: readonly Example[];
}

export interface ModuleHelp {
  readonly module: string;
  readonly summary: string;
  readonly entries: readonly HelpEntry[];
}
