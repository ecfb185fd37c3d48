import js from "@eslint/js";
import astro from "eslint-plugin-astro";
import globals from "globals";
import typescript from "typescript-eslint";
import layout from "./scripts/eslint/layout-plugin.js";

const SOURCE = ["locales", "runtime", "medialib", "builder", "site"];

/** Within each folder, a subfolder imports only from the rows above its own. `*` is the folder's own files. */
const LAYERS = {
  "": ["locales", "runtime", "medialib", "builder site"],
  "runtime/": [
    "text",
    "contracts",
    "media-formats python-source course-history",
    "highlighting per-method skulpt",
    "project-file steps libraries",
    "diagnostics engines",
    "simulated-input",
    "following",
  ],
  "builder/": [
    "common",
    "output git headless",
    "cache config",
    "history",
    "markdown run",
    "bundle",
    "working-tree",
    "check authoring",
    "site-build following",
    "dev",
    "cli",
    "*",
  ],
  "site/": [
    "ui styles",
    "storage",
    "reader display",
    "offline",
    "runner",
    "session editor",
    "panels project-files following reference",
    "script-editor sharing",
    "project-list printing",
    "workspace",
    "entries pages",
  ],
};

/** Files that may import each other, because a grammar is recursive: an expression holds a call, which holds expressions. */
const RECURSIVE = [
  ["runtime/python-source/parser/arguments.ts", "runtime/python-source/parser/expressions.ts"],
  ["runtime/python-source/parser/tokenizer.ts", "runtime/python-source/parser/strings.ts"],
];

export default typescript.config(
  { ignores: ["dist", "**/.astro", ".stepbook", "tests/**/fixtures"] },
  js.configs.recommended,
  typescript.configs.recommended,
  astro.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: [`{${SOURCE}}/**/*.{ts,tsx,astro}`],
    plugins: { layout },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "layout/layers": ["error", LAYERS],
      "layout/no-cycles": ["error", { folders: SOURCE, recursive: RECURSIVE }],
    },
  },
  { files: ["site/**"], rules: { "no-restricted-imports": ["error", { patterns: ["**/medialib/**"] }] } },
  {
    // Only builder/git runs git or reads the git directory. The other two start an engine and the author's editor.
    files: ["builder/**"],
    ignores: ["builder/git/**", "builder/headless/**", "builder/authoring/steps/editor.ts"],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              group: ["node:child_process", "isomorphic-git", "**/git/program.ts"],
              message: "Add a function to builder/git.",
            },
            {
              group: ["**/git/locate.ts"],
              importNames: ["gitFile"],
              message: "Add a function to builder/git.",
            },
          ],
        },
      ],
    },
  },
  {
    files: ["{locales,runtime}/**"],
    rules: {
      "no-restricted-imports": ["error", { patterns: ["node:*"] }],
      "no-restricted-globals": ["error", "window", "document", "navigator", "process", "Buffer"],
    },
  },
);
