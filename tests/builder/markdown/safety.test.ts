import fc from "fast-check";
import { expect, test } from "vitest";
import { readChapter } from "../../../builder/bundle/read-chapter.ts";
import { faultsOf } from "../../../builder/common/faults.ts";
import { bundleText, pageOf, textIn } from "../../support/bundles.ts";

const SCRIPTED = [
  "<script>alert(1)</script>",
  "<img src=x onerror=alert(1)>",
  "[a](javascript:alert(1))",
  '<a href=" JaVaScRiPt:alert(1)">a</a>',
  '<iframe src="x"></iframe>',
  "<svg onload=alert(1)><script>alert(1)</script></svg>",
  '<p style="position:fixed" id="workspace" class="chapter-content">a</p>',
  "<style>body{display:none}</style>",
  '<form action="x"><button formaction="javascript:alert(1)">a</button></form>',
  '<div class="chapter-content"><div data-shortcode="0"></div>',
  '"><script>alert(1)</script>',
];

function expectHarmless(html, chapters = undefined) {
  const page = pageOf(html);
  expect(page.all("script, iframe, svg, style, form, object, embed, [style]:not(pre), #workspace")).toEqual(
    [],
  );
  for (const { properties } of page.all("pre[style]")) expect(properties.style).toMatch(/^--indent:\d+$/);
  for (const { properties } of page.all("*")) {
    expect(Object.keys(properties).filter((name) => /^on[A-Z]/.test(name))).toEqual([]);
    expect(`${properties.href ?? properties.src}`).not.toMatch(/^\s*javascript:/i);
  }
  if (chapters !== undefined) expect(page.all(".tutorial-bundle > div")).toHaveLength(chapters);
}

function everywhere(words) {
  return bundleText(`# T\n\n{{< asset-credits >}}\n\n{{< exercise s >}}\n\n## A\n\n${words}\n`, {
    summary: words,
    metadata: { difficulty: words },
    steps: { s: `${words}\n` },
    messages: { s: `{#s}\n\n${words}` },
    checks: { s: "" },
    credits: [{ commit: "1", paths: [`project-assets/${words}`], markdown: words }],
  });
}

test.each(SCRIPTED)("%s runs nowhere, and stays text in code", async (words) => {
  const bundle = await everywhere(words);
  expectHarmless(bundle.html, 2);
  for (const html of [textIn(bundle, "summary.html"), bundle.credits[0].html]) expectHarmless(html);
  expect(bundle.texts(".diff-add td:last-child")).toEqual([words]);
  expect(readChapter(bundle, 1).children[0].tagName).toBe("h2");
});

test("the author is told of what was removed", async () => {
  expect((await bundleText("A\n\n<script>x</script>\n\n<b onclick=x>b</b>")).found).toEqual([
    "3: html-removed",
    "5: html-removed",
  ]);
});

test("arbitrary Markdown and commit messages give a harmless bundle", async () => {
  const marks = [
    "\n",
    "\n\n",
    "    ",
    "## ",
    "---",
    "> ",
    "- ",
    "1. ",
    "*",
    "`",
    "```",
    "|",
    "[",
    "]",
    "(",
    ")",
    "![",
    "[^a]",
    "[^a]: ",
    "<",
    ">",
    "&",
    "\\",
    "%",
    "\0",
  ];
  const tags = [
    "<div>",
    "</div>",
    "<table>",
    "<td>",
    "<select>",
    "<!--",
    "<textarea>",
    "<plaintext>",
    "<template>",
    "<a name=x>",
    "<math>",
    "<li>",
  ];
  const shortcodes = [
    "{{<",
    ">}}",
    "\n{{< commit s >}}\n",
    "\n{{< jr-commit s [ >}}\n",
    "\n{{< learner-task >}}\n",
    "\n{{< learner-task-help >}}\n",
    "\n{{< /learner-task >}}\n",
  ];
  const piece = fc.oneof(
    { weight: 6, arbitrary: fc.constantFrom(...marks, ...tags, ...shortcodes, ...SCRIPTED) },
    fc.string({ unit: "binary" }),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(piece, { maxLength: 30, size: "max" }), async (pieces) => {
      const bundle = await everywhere(pieces.join(""));
      expectHarmless(bundle.html, bundle.course.chapters.length);
      expectHarmless(textIn(bundle, "summary.html"));
    }),
    { numRuns: 150 },
  );
});

test.each([
  ["nested-too-deep", `${">".repeat(50_000)} a`],
  ["nested-too-deep", `${"- ".repeat(101)}a`],
  ["nested-too-deep", `${"*a **".repeat(10_000)}b${"** a*".repeat(10_000)}`],
  ["nested-too-deep", "<div>".repeat(101)],
  ["nested-too-deep", "<div>".repeat(100_000)],
  ["too-many-elements", "*a* ".repeat(200_000)],
  ["too-many-elements", `${"|a".repeat(200)}\n${"|-".repeat(200)}\n${"b\n".repeat(320)}\n`.repeat(500)],
  ["too-many-elements", `${"## A\n[^a]\n".repeat(2000)}\n[^a]: ${"*b* ".repeat(40_000)}`],
  [
    "too-many-elements",
    `<p>${Array.from({ length: 90 }, (_, id) => `<b id=${id}>`).join("")}${"<p>a".repeat(50_000)}`,
  ],
  ["nested-too-deep", `${"- ".repeat(400_000)}a`],
  ["nested-too-deep", Array.from({ length: 900 }, (_, depth) => `${"  ".repeat(depth)}- a\n`).join("")],
  ["too-many-elements", "[a](".repeat(100_000)],
  ["too-many-elements", `${"*".repeat(40_000)}a${"*".repeat(40_000)}`],
  ["too-many-elements", "> a\nb\n".repeat(6000)],
  ["text-too-long", "## A\n".repeat(5001)],
  ["text-too-long", "{{< run-finished-project >}}\n".repeat(25_001)],
  ["file-too-large", `[a]: ${"x".repeat(100_000)}\n\n${"[a] ".repeat(1000)}`],
  ["patches-too-long", "{{< commit lines >}}"],
  ["history-too-large", "{{< commit wide >}}\n".repeat(200)],
])("%s is refused (case %#)", async (code, text) => {
  const steps = { wide: `#${"x".repeat(900_000)}\n`, lines: "\n".repeat(100_001) };
  const quiet = { base: steps.wide, steps };
  const { diagnostics } = await bundleText(text, quiet).catch((error) => ({ diagnostics: faultsOf(error) }));
  expect(diagnostics.filter(({ severity }) => severity === "error")).toMatchObject([
    { code, file: "demo/tutorial.md" },
  ]);
});
