import { defineConfig } from "vitest/config";

/** Python files are imported as text, as in the package's own build. */
const pythonAsText = {
  name: "python-as-text",
  transform: (source, id) => (id.endsWith(".py") ? `export default ${JSON.stringify(source)};` : null),
};

export default defineConfig({
  plugins: [pythonAsText],
  cacheDir: ".stepbook/vite",
  test: {
    include: ["tests/**/*.test.ts"],
    setupFiles: ["tests/support/setup.ts"],
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 20_000 } },
  },
});
