import { join } from "node:path";
import { afterAll } from "vitest";
import { startEngine } from "../../builder/headless/headless.ts";
import { BUILT_IN_ENGINES } from "../../runtime/contracts/engines.ts";
import { scratchFolder } from "./scratch.ts";

const started = [];
afterAll(() => started.forEach((engine) => engine.dispose()));

export const builtIn = (name) => BUILT_IN_ENGINES.find((engine) => engine.name === name);

/** An engine of a site's own, whose script is `source`. */
export function customEngine(source, info = {}) {
  const script = join(scratchFolder({ "engine.js": source }), "engine.js");
  return { name: "custom", codeFile: "code.txt", syntax: "plain", files: [], script, ...info };
}

/** Starts an engine under Node. `play` gives a run's `{status, error, stdout, stderr, messages}`. */
export function headless(info) {
  const engine = startEngine(typeof info === "string" ? builtIn(info) : info);
  started.push(engine);
  async function play(code, { input = [], files = [], timeoutSeconds = 90, ...options } = {}) {
    const lines = [...input];
    const seen = { stdout: "", stderr: "", messages: [] };
    const onMessage = (message) => {
      if (message.type === "read") engine.send({ type: "stdin", text: lines.shift() ?? null });
      else if (message.type in seen) seen[message.type] += message.text;
      else seen.messages.push(message);
    };
    return { ...(await engine.run({ code, files }, options, { timeoutSeconds, onMessage })), ...seen };
  }
  return { ...engine, play };
}
