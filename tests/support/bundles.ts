import { select, selectAll } from "hast-util-select";
import { toString } from "hast-util-to-string";
import rehypeParse from "rehype-parse";
import { unified } from "unified";
import { bundleTutorial } from "../../builder/bundle/bundle.ts";
import { BUILT_IN_ENGINES } from "../../runtime/contracts/engines.ts";

export function textIn(bundle, path) {
  return new TextDecoder().decode(bundle.files.get(path));
}

/** A file of a bundle as a browser would parse it, with ways to look into it. */
export function pageOf(html) {
  const root = unified().use(rehypeParse, { fragment: true }).parse(html);
  return {
    html,
    one: (selector) => select(selector, root),
    all: (selector) => selectAll(selector, root),
    texts: (selector) => selectAll(selector, root).map((node) => toString(node).trim()),
  };
}

/** Bundles a text with no repository. `steps` is `{slug: code}`, and `assets` is `{path: bytes}`. */
export async function bundleText(text, { base = "", steps = {}, messages = {}, assets = {}, ...rest } = {}) {
  const code = [base, ...Object.values(steps)];
  const bundle = await bundleTutorial({
    name: "demo",
    tip: "f".repeat(40),
    metadata: {},
    engine: BUILT_IN_ENGINES[0],
    codePath: "code.py",
    text,
    summary: "# Demo\n",
    initialCode: base,
    finalCode: code.at(-1),
    steps: Object.keys(steps).map((slug, index) => ({
      slug,
      commit: String(index).repeat(40),
      message: messages[slug] ?? `{#${slug}}`,
      before: code[index],
      after: code[index + 1],
    })),
    alternatives: {},
    alternativeTips: {},
    assets: Object.entries(assets).map(([path, bytes]) => ({ path, bytes: Buffer.from(bytes) })),
    credits: [],
    checks: {},
    wheels: [],
    ...rest,
  });
  const found = bundle.diagnostics.map(({ code, line }) => (line ? `${line}: ${code}` : code));
  return { ...bundle, ...pageOf(textIn(bundle, "tutorial.html")), found };
}
