import js from "@eslint/js";
import astro from "eslint-plugin-astro";
import globals from "globals";
import typescript from "typescript-eslint";

/** Imports point one way: site → runtime, builder → medialib, runtime. */
function forbid(folder, ...patterns) {
  return {
    files: [`${folder}/**`],
    rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
  };
}
const from = (...folders) => ({ regex: `^(\\.\\./)+(${folders.join("|")})/` });

export default typescript.config(
  { ignores: ["dist", "**/.astro", ".stepbook", "tests/**/fixtures"] },
  js.configs.recommended,
  typescript.configs.recommended,
  astro.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["{builder,medialib,runtime,site}/**/*.{ts,tsx}"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  forbid("builder", { ...from("site"), allowTypeImports: true }),
  forbid("medialib", from("builder", "site")),
  forbid("runtime", from("builder", "medialib", "site"), { regex: "^node:" }),
  forbid("site", { ...from("builder", "medialib"), allowTypeImports: true }),
  {
    files: ["runtime/**"],
    rules: { "no-restricted-globals": ["error", "window", "document", "navigator", "process", "Buffer"] },
  },
);
