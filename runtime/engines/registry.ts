export interface EngineInfo {
  readonly name: string;
  /** The program's file in a tutorial's folder. */
  readonly codeFile: string;
  readonly syntax: "python" | "javascript" | "wat" | "plain";
  /** Files beside the engine's `worker.js` that it is given in `init`. */
  readonly files: readonly string[];
}

export const DEFAULT_ENGINE = "skulpt";

export const BUILT_IN_ENGINES: readonly EngineInfo[] = [
  { name: "skulpt", codeFile: "code.py", syntax: "python", files: [] },
  { name: "pyodide", codeFile: "code.py", syntax: "python", files: [] },
  { name: "javascript", codeFile: "code.js", syntax: "javascript", files: [] },
  { name: "wat", codeFile: "code.wat", syntax: "wat", files: [] },
];
