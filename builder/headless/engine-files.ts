import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { EngineInfo } from "../../runtime/contracts/engines.ts";
import { distPath } from "../common/installation.ts";

/** An engine as the builder knows it. One from a site's config has the absolute path of its `script`. */
export type InstalledEngine = EngineInfo & { readonly script?: string };

export function scriptPath(engine: InstalledEngine): string {
  return engine.script ?? distPath("engines", engine.name, "worker.js");
}

/** The npm package that one of a built-in engine's `files` comes from. */
export function packageOf(file: string): string {
  return file === "wabt.js" ? "wabt" : "pyodide";
}

/** Where each of the engine's files beside its script is on disk. */
export function dataPaths(engine: InstalledEngine): Record<string, string> {
  const { resolve } = createRequire(import.meta.url);
  const pathOf = (name: string): string => {
    if (engine.script) return join(dirname(engine.script), name);
    if (name === engine.drawingFile) return distPath("engines", engine.name, name);
    return resolve(packageOf(name) === "wabt" ? "wabt" : `pyodide/${name}`);
  };
  return Object.fromEntries(
    engine.files.concat(engine.drawingFile ?? []).map((name) => [name, pathOf(name)]),
  );
}

/** What a site ships for an engine: each file on disk, by its path below `PageData.enginesUrl`. */
export function engineFiles(engine: InstalledEngine): Map<string, string> {
  return new Map([
    ["sandbox.html", distPath("engines", "sandbox.html")],
    [`${engine.name}/worker.js`, scriptPath(engine)],
    ...Object.entries(dataPaths(engine)).map(([name, path]) => [`${engine.name}/${name}`, path] as const),
  ]);
}
