import { defineConfig, passthroughImageService } from "astro/config";
import { fileURLToPath } from "node:url";

/** Compiles the pages into a function that `build` and `dev` call, so that authors need no Astro of their own. */
const renderer = {
  name: "stepbook-renderer",
  hooks: {
    "astro:config:done": ({ setAdapter }) =>
      setAdapter({
        name: "stepbook-renderer",
        serverEntrypoint: fileURLToPath(new URL("site/pages/_renderer.ts", import.meta.url)),
        exports: ["renderPage"],
        supportedAstroFeatures: { serverOutput: "stable", sharpImageService: "stable" },
      }),
  },
};

export default defineConfig({
  srcDir: "site",
  outDir: "dist/pages",
  cacheDir: ".stepbook/astro",
  output: "server",
  adapter: renderer,
  build: { server: "./", serverEntry: "renderer.mjs" },
  image: { service: passthroughImageService() },
  vite: { cacheDir: ".stepbook/vite", ssr: { noExternal: true } },
});
