import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { docstringsForVitest } from "./scripts/docstrings/plugin.js";

/** Python files are imported as text, as in the package's own build. */
const pythonAsText = {
  name: "python-as-text",
  transform: (source, id) => (id.endsWith(".py") ? `export default ${JSON.stringify(source)};` : null),
};

/** Installing the package needs the network, and other browsers need their drivers, so each has a `--mode`. */
const FOLDERS_BY_MODE = { ci: "!(other-browsers)", install: "install", "other-browsers": "other-browsers" };

export default defineConfig(({ mode }) => ({
  plugins: [docstringsForVitest, pythonAsText],
  cacheDir: ".stepbook/vite",
  test: {
    include: [`tests/${FOLDERS_BY_MODE[mode] ?? "!(install|other-browsers)"}/**/*.test.ts`],
    setupFiles: ["tests/support/setup.ts"],
    // Browser tests spend much of their time waiting.
    maxWorkers: availableParallelism() + 1,
    // These limits only end a test that hangs. They are far above what a busy machine needs.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 90_000 } },
  },
}));
