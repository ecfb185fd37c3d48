import exercise from "../../libraries/exercise/exercise.py";
import { LIBRARY_MODULES } from "../../libraries/modules.ts";
import consoleSource from "./python/_console.py";
import host from "./python/_host.py";
import learner from "./python/_learner.py";
import stepbook from "./python/_stepbook.py";
import waiting from "./python/_waiting.py";
import wasm from "./python/wasm.py";

/** Python source by module name. */
export const MODULES: Readonly<Record<string, string>> = {
  ...LIBRARY_MODULES,
  _console: consoleSource,
  _host: host,
  _learner: learner,
  _stepbook: stepbook,
  _waiting: waiting,
  exercise,
  wasm,
};
