// A blank page in Chromium that can start the built-in engines.
import { buildSync } from "esbuild";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { createJiti } from "jiti";
import { launchChromium } from "../scripts/chromium.js";

const jiti = createJiti(import.meta.url);
const { engineFiles } = await jiti.import("../builder/headless/engine-files.ts");
export const { BUILT_IN_ENGINES } = await jiti.import("../runtime/contracts/engines.ts");

/** Whatever `modules` of the project export is in the page as `window.stepbook`. */
export async function enginePage(engines, modules) {
  const files = new Map(engines.flatMap((engine) => [...engineFiles(engine)]));
  const server = createServer(({ url }, response) => {
    const file = files.get(url.slice(1));
    response.setHeader("Content-Type", "text/html").end(file ? readFileSync(file) : "");
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const browser = await launchChromium();
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  const { outputFiles } = buildSync({
    stdin: {
      contents: modules.map((path) => `export * from "./${path}";`).join("\n"),
      resolveDir: fileURLToPath(new URL("..", import.meta.url)),
    },
    bundle: true,
    loader: { ".py": "text" },
    globalName: "stepbook",
    write: false,
  });
  await page.addScriptTag({ content: outputFiles[0].text });
  return { page, close: () => browser.close().then(() => server.close()) };
}
