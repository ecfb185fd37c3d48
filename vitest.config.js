import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

/** Python files are imported as text, as in the package's own build. */
const pythonAsText = {
  name: "python-as-text",
  transform: (source, id) => (id.endsWith(".py") ? `export default ${JSON.stringify(source)};` : null),
};

export default defineConfig(({ mode }) => ({
  plugins: [pythonAsText],
  cacheDir: ".stepbook/vite",
  test: {
    // Installing the package needs the network, so it is tried only with `--mode install`.
    include: [mode === "install" ? "tests/**/*.test.ts" : "tests/!(install)/**/*.test.ts"],
    setupFiles: ["tests/support/setup.ts"],
    // Browser tests spend much of their time waiting.
    maxWorkers: availableParallelism() + 1,
    testTimeout: 120_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 20_000 } },
  },
}));
