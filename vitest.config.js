import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

/** Python files are imported as text, as in the package's own build. */
const pythonAsText = {
  name: "python-as-text",
  transform: (source, id) => (id.endsWith(".py") ? `export default ${JSON.stringify(source)};` : null),
};

/** Installing the package needs the network, and other browsers need their drivers, so each has a `--mode`. */
const FOLDERS_BY_MODE = { install: "!(other-browsers)", "other-browsers": "other-browsers" };

export default defineConfig(({ mode }) => ({
  plugins: [pythonAsText],
  cacheDir: ".stepbook/vite",
  test: {
    include: [`tests/${FOLDERS_BY_MODE[mode] ?? "!(install|other-browsers)"}/**/*.test.ts`],
    setupFiles: ["tests/support/setup.ts"],
    // Browser tests spend much of their time waiting.
    maxWorkers: availableParallelism() + 1,
    testTimeout: 120_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 20_000 } },
  },
}));
