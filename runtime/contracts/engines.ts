export interface EngineInfo {
  readonly name: string;
  /** The program's file in a tutorial's folder. */
  readonly codeFile: string;
  readonly syntax: "python" | "javascript" | "wat" | "plain";
  /** Files beside the engine's `worker.js` that it is given in `init`. */
  readonly files: readonly string[];
  /** A further file, with the drawing modules. A page fetches it only for a program that may use them. */
  readonly drawingFile?: string;
  /** The worker keeps no state between runs, and handles `stop`. Otherwise each run has a new worker. */
  readonly reusable?: boolean;
  /** The engine runs an exercise's check itself. Otherwise `CHECKING_ENGINE` does, and sees only the program's output. */
  readonly runsChecks?: boolean;
  /** The engine runs console entries. */
  readonly console?: boolean;
  /** The engine answers `compile`, with text in this syntax. */
  readonly compilesTo?: EngineInfo["syntax"];
}

export const DEFAULT_ENGINE = "skulpt";

export const DRAWING_FILE = "drawing.js";

const PYODIDE_FILES = [
  "pyodide.js",
  "pyodide.asm.mjs",
  "pyodide.asm.wasm",
  "python_stdlib.zip",
  "pyodide-lock.json",
  "wabt.js",
];

export const CHECKING_ENGINE: EngineInfo = {
  name: "skulpt",
  codeFile: "code.py",
  syntax: "python",
  files: [],
  drawingFile: DRAWING_FILE,
  reusable: true,
  runsChecks: true,
  compilesTo: "javascript",
};

export const BUILT_IN_ENGINES: readonly EngineInfo[] = [
  CHECKING_ENGINE,
  {
    name: "pyodide",
    codeFile: "code.py",
    syntax: "python",
    files: PYODIDE_FILES,
    reusable: true,
    runsChecks: true,
    console: true,
    compilesTo: "plain",
  },
  { name: "javascript", codeFile: "code.js", syntax: "javascript", files: [] },
  { name: "wat", codeFile: "code.wat", syntax: "wat", files: ["wabt.js"], reusable: true, compilesTo: "wat" },
];
