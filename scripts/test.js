import { prepareClone, node } from "./prepare-clone.js";

prepareClone();
// Each in a process of its own, since this one may have started before anything was installed.
node(
  "--input-type=module",
  "--eval",
  'import { obtainChromium } from "./scripts/chromium.js"; obtainChromium();',
);
node(process.env.npm_execpath, "exec", "--no", "--", "vitest", "run", ...process.argv.slice(2));
