import { buildSync } from "esbuild";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { engineFiles } from "../../builder/headless/engine-files.ts";
import { newProfile, serveFolders } from "./browser.ts";
import { scratchFolder } from "./scratch.ts";

const SCRIPT = `
  import { createRunner } from "./site/runner/create-runner.ts";
  window.useEngine = (engine) => {
    window.runner?.dispose();
    window.runner = createRunner({ enginesUrl: "/school/engines/" }, engine);
    runner.subscribe((event) => {
      if (event.type === "started") window.seen = { stdout: "", stderr: "", types: [] };
      else if (event.type in seen) seen[event.type] += event.text;
      else seen.types.push(event.type);
      if (event.type === "read" && window.lines.length > 0) runner.send({ type: "stdin", text: lines.shift() });
    });
  };
  window.play = async (code, { input = [], ...options } = {}) => {
    window.lines = input;
    return { ...(await runner.run({ code, files: [] }, options)), ...seen };
  };`;

/** Serves a page that holds only a runner, under a prefix, with the files that a site ships for `engines`. */
export async function serveRunner(engines) {
  const resolveDir = fileURLToPath(new URL("../..", import.meta.url));
  const { outputFiles } = buildSync({
    stdin: { contents: SCRIPT, resolveDir },
    bundle: true,
    write: false,
    loader: { ".py": "text" },
  });
  const shipped = engines.flatMap((engine) => [...engineFiles(engine)]);
  const folder = scratchFolder({
    "index.html": `<!doctype html><html lang="en"><title>Runner</title><script src="page.js"></script>`,
    "page.js": outputFiles[0].text,
    ...Object.fromEntries(shipped.map(([path, file]) => [`engines/${path}`, readFileSync(file)])),
  });
  const server = await serveFolders({ "/school/": folder });
  return { server, folder, url: `${server.origin}/school/` };
}

/** That page, open in Chromium. */
export async function runnerPage(engines) {
  const { server, folder, url } = await serveRunner(engines);
  const page = await (await newProfile()).newPage();
  await page.goto(url);
  return {
    page,
    server,
    folder,
    use: (engine) => page.evaluate((info) => window.useEngine(info), engine),
    /** Gives the run's `{status, error, stdout, stderr, types}`. */
    play: (code, options = {}) => page.evaluate((args) => window.play(...args), [code, options]),
    printed: (text) => page.waitForFunction((wanted) => window.seen?.stdout.includes(wanted), text),
    stop: () => page.evaluate(() => window.runner.stop()),
  };
}
