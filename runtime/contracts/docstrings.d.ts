/** Made at build time by scripts/docstrings, from the Python in runtime/libraries. */
declare module "docstrings" {
  type ModuleHelp = import("./module-help.ts").ModuleHelp;
  /** Downloads a module's help, by the module's name. "builtins" is what needs no import. */
  export const MODULE_HELP: ReadonlyMap<string, () => Promise<{ default: ModuleHelp }>>;
}
