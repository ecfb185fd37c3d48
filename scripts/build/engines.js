// Each runtime/engines/NAME/worker.ts becomes the self-contained script dist/engines/NAME/worker.js.
import { build } from "esbuild";
import { existsSync, readdirSync } from "node:fs";

export default async function buildEngines() {
  const names = readdirSync("runtime/engines").filter((name) =>
    existsSync(`runtime/engines/${name}/worker.ts`),
  );
  await build({
    entryPoints: names.map((name) => ({ in: `runtime/engines/${name}/worker.ts`, out: `${name}/worker` })),
    outdir: "dist/engines",
    bundle: true,
    format: "iife",
    target: "es2022",
    minify: true,
    loader: { ".py": "text" },
    logLevel: "warning",
  });
}
