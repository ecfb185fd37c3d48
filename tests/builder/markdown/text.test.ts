import { describe, expect, test } from "vitest";
import { bundleText, pageOf, textIn } from "../../support/bundles.ts";
import { plainPng } from "../../support/images.ts";

const steps = { one: "a = 1\n", two: "a = 1\nb = 2\n" };
const titles = ({ course }) => course.chapters.map(({ title }) => title);

describe("chapters", () => {
  test.each([
    ["a rule of dashes", "# T\n\nIntro\n\n---\n\n## A\n\n## B\n"],
    ["a rule of stars", "# T\n\nIntro\n***\n## A\n## B"],
    ["no rule", "# T\n\nIntro\n\n## A\n\n## B\n"],
    ["underlined headings", "T\n===\n\nIntro\n\n___\n\nA\n---\n\nB\n-\n"],
  ])("are found with %s", async (_, text) => {
    const bundle = await bundleText(text);
    expect([titles(bundle), bundle.texts(".front-matter p"), bundle.found]).toEqual([
      ["T", "A", "B"],
      ["Intro"],
      [],
    ]);
  });

  test("start only after the first rule, and not inside code", async () => {
    const bundle = await bundleText(
      "# T\n\n## Credits\n\n---\n\n## A\n\n```\n## no\n---\n```\n\n---\n\nMore\n",
    );
    expect([titles(bundle), bundle.all(".chapter-content hr").length]).toEqual([["T", "A"], 1]);
  });

  test("keep text that comes before the first of them, with a warning", async () => {
    const bundle = await bundleText("# T\n\n---\n\nStray\n\n## A\n");
    expect([bundle.texts(".front-matter p"), bundle.found]).toEqual([["Stray"], ["5: text-before-chapter"]]);
  });

  test("are missed out loud when the only rule comes late", async () => {
    expect((await bundleText("# T\n\n## A\n\n## B\n\n---\n\n## C\n")).found).toEqual([
      "3: chapter-in-front-matter",
    ]);
  });

  test.each([
    ["# T\n\nIntro\n---\n\n## A\n", ["3: accidental-heading"]],
    ["---\ntitle: T\n---\n\n# T\n\n## A\n", ["2: accidental-heading"]],
    ["# T\n\nFirst\n---\n\nWords\n\n## A\n", []],
    [" \n", ["empty-text"]],
  ])("in %j give %j", async (text, found) => {
    expect((await bundleText(text)).found).toEqual(found);
  });

  test("are not swallowed by an HTML element that is left open", async () => {
    const bundle = await bundleText("# T\n\n## A\n\n<details>\n\n## B\n\n</div></div>\n\nText\n");
    expect(
      bundle.texts(".tutorial-bundle > .chapter-content").map((text) => text.replace(/\s+/g, " ")),
    ).toEqual(["A", "BText"]);
  });

  test("each know the code at their start", async () => {
    const { course } = await bundleText("## A\n{{< commit one >}}\n## B\n## C\n{{< commit two >}}\n## D", {
      base: "#\n",
      steps,
    });
    expect(course.chapters.map(({ startCode }) => startCode)).toEqual([
      "#\n",
      "#\n",
      steps.one,
      steps.one,
      steps.two,
    ]);
    expect(course.steps).toMatchObject([
      { chapter: 1, line: 2 },
      { chapter: 3, line: 5 },
    ]);
  });

  test("can be left off the trail only at the end", async () => {
    const off = "{{< exclude-from-progress-trail >}}";
    const bundle = await bundleText(`## A\n${off}\n## B\n## C\n${off}\n## D\n${off}\n`);
    expect(bundle.found).toEqual(["2: excluded-too-early"]);
    expect(bundle.texts('[data-exclude-from-progress-trail="true"] h2')).toEqual(["A", "C", "D"]);
  });
});

describe("shortcodes", () => {
  test.each([
    "{{<commit a_b_*c*>}}",
    "  {{<   commit \t a_b_*c*   >}}  ",
    "{{ < commit a_b_*c* > }}",
    "{{<\u00a0Commit\u00a0a_b_*c*\u00a0>}}",
    "Before\n{{< commit a_b_*c* >}}\nAfter",
    "- An item\n{{< commit a_b_*c* >}}",
    "1. An item\n\n   {{< commit a_b_*c* >}}",
    "| a |\n|---|\n| b |\n{{< commit a_b_*c* >}}",
    "{{< commit a_b_*c* >}}\n---",
    "<details>\n{{< commit a_b_*c* >}}\n</details>",
    "{{< run-finished-project >}} {{< commit a_b_*c* >}}",
  ])("work as %j", async (text) => {
    const bundle = await bundleText(`# T\n\n---\n\n## A\n${text}\n`, { steps: { "a_b_*c*": "x\n" } });
    expect([
      bundle.found,
      bundle.all(".chapter-content .patch-container").length,
      bundle.html.includes("{{"),
    ]).toEqual([[], 1, false]);
  });

  test.each([
    "`{{< commit x >}}`",
    "```\n{{< commit x >}}\n```",
    "    {{< commit x >}}",
    "<pre>\n{{< commit x >}}\n</pre>",
  ])("are plain text in %j", async (text) => {
    const bundle = await bundleText(`## A\n\n${text}\n`);
    expect([bundle.found, bundle.texts("p > code, pre")]).toEqual([[], ["{{< commit x >}}"]]);
  });

  test.each([
    ["{{< commit one }}", ["3: bad-shortcode"]],
    ["{{< commit >}}\n{{< commit one >}}", ["3: bad-shortcode"]],
    ["{{< commit one >}}\n{{< asset-credits please >}}", ["4: bad-shortcode"]],
    ["{{< commit one >}}\n\nSee\nthis {{< commit one >}} step", ["6: stray-shortcode"]],
    ["{{< commit one >}}\n\n{{ < commit switched-off >}}", ["5: stray-shortcode"]],
    ["{{< commit one >}}\n<!--\n{{< commit old >}}\n-->", []],
    [
      "{{< commit one >}}\n{{< commit constructor >}}\n{{< constructor >}}",
      ["4: unknown-slug", "5: unknown-shortcode"],
    ],
    ["{{< commit one >}}\n{{< commit one >}}", ["4: step-shown-twice"]],
    ["{{< commit one >}}\n{{< alternative nowhere >}}", ["4: unknown-revision"]],
    ["{{< exercise one >}}", ["3: missing-check"]],
    ["Nothing", ["unused-step"]],
  ])("%j gives %j", async (text, found) => {
    expect((await bundleText(`## A\n\n${text}\n`, { steps: { one: "x\n" } })).found).toEqual(found);
  });

  test("warn of steps that are out of order or empty", async () => {
    const bundle = await bundleText("## A\n{{< commit two >}}\n{{< commit one >}}\n{{< commit same >}}", {
      steps: { ...steps, same: steps.two },
    });
    expect(bundle.found).toEqual(["3: step-out-of-order", "4: empty-step"]);
  });

  test("stop being reported once there are too many wrong ones", async () => {
    const { diagnostics } = await bundleText("{{< commit none >}}\n".repeat(5000)).catch((error) => error);
    expect([diagnostics.length, diagnostics.at(-1).code]).toEqual([201, "too-many-errors"]);
  });

  test("mark work in progress and the finished project", async () => {
    const bundle = await bundleText("{{< run-finished-project >}}\n## A\n## B\n{{< work-in-progress >}}");
    expect(bundle.one('.front-matter[data-seek-to-chapter="2"] > div.run-finished-project')).toBeDefined();
  });

  test("list the credits", async () => {
    const credits = [
      {
        commit: "1",
        paths: ["project-assets/x/a.png", "tutorial-assets/b.png"],
        markdown: "By [Ada](https://example.com).",
      },
      { commit: "2", paths: ["project-assets/<c>.wav"], markdown: "By Bo." },
    ];
    const bundle = await bundleText("{{< asset-credits >}}", { credits });
    expect(bundle.texts("p.credit-intro code.asset-filename, p.credit-intro + div.credits")).toEqual([
      "a.png",
      "b.png",
      "By Ada.",
      "<c>.wav",
      "By Bo.",
    ]);
  });

  test("put an exercise's patch behind its hints", async () => {
    const messages = { one: "{#one} Title\n\nThink.\n\nTry:\n\n    a = …\n\nFails: not a hint" };
    const bundle = await bundleText("## A\n{{< exercise one >}}", {
      steps: { one: "a\n" },
      messages,
      checks: { one: "assert a" },
    });
    expect(bundle.texts(".exercise[data-slug=one] > .exercise-hint")).toEqual(["Think.", "Try:a = …"]);
    expect(bundle.one(".exercise > .exercise-hint + .patch-container")).toBeDefined();
    expect(bundle.course.steps[0].check).toBe("assert a");
  });
});

describe("tasks", () => {
  const [open, help, close] = ["learner-task", "learner-task-help", "/learner-task"].map(
    (name) => `{{< ${name} >}}`,
  );

  test("hold an intro and each level of help", async () => {
    const bundle = await bundleText(
      ["## A", open, "Do", help, "Hint", help, "{{< commit one >}}", close, "After"].join("\n"),
      { steps: { one: "a\n" } },
    );
    expect(bundle.texts(".learner-task > :is(.learner-task-intro, .learner-task-help)")).toEqual([
      "Do",
      "Hint",
      "1a",
    ]);
    expect(bundle.texts(".learner-task + p")).toEqual(["After"]);
  });

  test.each([
    [[open, "## B"], ["2: unclosed-task"]],
    [[open, open, close], ["2: unclosed-task"]],
    [
      [help, close],
      ["2: unopened-task", "3: unopened-task"],
    ],
  ])("%j is a fault", async (lines, found) => {
    expect((await bundleText(["## A", ...lines].join("\n"))).found).toEqual(found);
  });
});

describe("Markdown", () => {
  test.each([
    [
      "*a* **b** ~~c~~ `<d>`  \ne",
      "<p><em>a</em> <strong>b</strong> <del>c</del> <code>&#x3C;d></code><br>e</p>",
    ],
    ["a ``` `b` ~c~ www.d.org e@f.org", "<p>a ``` <code>b</code> ~c~ www.d.org e@f.org</p>"],
    ["3. a\n4. b", '<ol start="3"><li>a</li><li>b</li></ol>'],
    ["- a\n\n- b", "<ul><li><p>a</p></li><li><p>b</p></li></ul>"],
    [
      "- [x] a",
      '<ul class="contains-task-list"><li class="task-list-item"><input type="checkbox" checked disabled> a</li></ul>',
    ],
    [
      "a|b\n:-:|-\nc|d",
      '<table><thead><tr><th align="center">a</th><th>b</th></tr></thead><tbody><tr><td align="center">c</td><td>d</td></tr></tbody></table>',
    ],
    [
      "> [a][b] code.py https://example.com/x.\n\n## Later\n\n[b]: /c 'd'",
      '<blockquote><p><a href="/c" title="d">a</a> code.py <a href="https://example.com/x">https://example.com/x</a>.</p></blockquote>',
    ],
    [
      "``` scratch\nif <touching [edge v]> then\n```",
      '<pre><code class="language-scratch">if &#x3C;touching [edge v]> then</code></pre>',
    ],
    [
      "```python\npass\n```",
      '<pre><code class="language-python"><span class="tok-keyword">pass</span></code></pre>',
    ],
    [
      "Press <kbd>a</kbd>, type <your name> &amp; go",
      "<p>Press <kbd>a</kbd>, type &#x3C;your name> &#x26; go</p>",
    ],
  ])("%j", async (text, html) => {
    const bundle = await bundleText(text);
    expect(
      /data-complete-code-text=""><h1>demo<\/h1>(.*?)<\/div>/.exec(bundle.html.replaceAll("\n", ""))[1],
    ).toBe(html);
  });

  test("keeps a footnote on the page that refers to it", async () => {
    const bundle = await bundleText("## A\n\nText[^n]\n\n## B\n\n[^n]: The note.\n");
    const target = bundle.one("sup a").properties.href;
    expect(bundle.texts(`.chapter-content:nth-child(2) ${target}`)).toEqual(["The note. ↩"]);
  });

  test("gives the outline its images, links and ids, with their lines", async () => {
    const png = await plainPng("red", 2, 2);
    const text =
      "# T\n\n## Workspace\n\nSee\n[this](#why) and\n![A cat](<my cat #1.png#img-center>)\n![](my cat #1.png) ![](./CAFE\u0301.png)\n\n### Why?\n### Why!\n";
    const { outline } = await bundleText(text, {
      assets: { "tutorial-assets/my cat #1.png": png, "tutorial-assets/caf\u00e9.png": png },
    });
    expect(outline.images.map(({ src, alt, line }) => [src, alt, line])).toEqual([
      ["my%20cat%20%231.png#img-center", "A cat", 7],
      ["my%20cat%20%231.png", "", 8],
      ["caf%C3%A9.png", "", 8],
    ]);
    expect(outline.links).toEqual([{ href: "#why", file: "demo/tutorial.md", line: 6, chapter: 1 }]);
    expect(outline.ids.map(({ id }) => id)).toEqual(["t", "workspace-1", "why", "why-1"]);
  });
});

describe("the summary", () => {
  test("carries the metadata and marks the screenshot", async () => {
    const bundle = await bundleText("", { summary: "![Shot](s.png)\n\n# T\n\nWords", metadata: { a: '"<' } });
    const page = pageOf(textIn(bundle, "summary.html"));
    expect(JSON.parse(page.one(".tutorial-summary").properties.dataMetadataJson)).toEqual({ a: '"<' });
    expect(page.all("p.image-container > img")).toHaveLength(1);
  });

  test.each([undefined, "\n"])("falls back on the front matter for %j, with a warning", async (summary) => {
    const bundle = await bundleText("# T\n\nFirst\n\n![Shot](s.png)\n\nSecond\n\n## A", {
      summary,
    });
    expect(pageOf(textIn(bundle, "summary.html")).texts(".image-container, h1, p")).toEqual([
      "",
      "T",
      "First",
    ]);
    expect([bundle.found, bundle.all(".image-container")]).toEqual([["no-summary"], []]);
  });
});
