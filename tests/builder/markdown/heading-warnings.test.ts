import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bundleText, pageOf, textIn } from "../../support/bundles.ts";

/** What is given starts at line 9. */
const around = (lines) => `# T\n\n---\n\n## One\n\nWords.\n\n${lines}\n\nMore.\n`;
const titles = ({ course }) => course.chapters.map(({ title }) => title);
const steps = { one: "a = 1\n" };

async function expectSame(typed, clean, options = {}) {
  const [given, wanted] = [await bundleText(typed, options), await bundleText(clean, options)];
  expect([given.html, given.course, given.found]).toEqual([wanted.html, wanted.course, []]);
}

describe("gives the clean text's bundle for", () => {
  test.each([
    ["no space", "##Two"],
    ["no space, and closing marks", "##Two##"],
    ["a non-breaking space", "##\u00a0Two"],
    ["an ideographic space", "##\u3000Two"],
    ["a byte order mark", "\ufeff## Two"],
    ["a zero-width space between the marks", "#\u200b# Two"],
    ["zero-width spaces around the title", "## \u200bTwo\u200b"],
    ["a direction mark", "\u200e## Two"],
    ["full-width marks", "＃＃ Two"],
    ["an indent of non-breaking spaces", "\u00a0\u00a0\u00a0\u00a0## Two"],
  ])("a heading with %s", (_, line) => expectSame(around(line), around("## Two")));

  test("any mixture of such characters", async () => {
    const some = (...characters) => fc.string({ unit: fc.constantFrom(...characters), maxLength: 3 });
    const gap = some(..."\u00a0\u2002\u2009\u202f\u3000\u200b\u200c\u200d\u2060\ufeff\u00ad ");
    const mark = fc.constantFrom("#", "＃");
    const heading = fc.tuple(gap, mark, mark, gap).map((parts) => `${parts.join("")}Two`);
    const isClean = (line) => expectSame(around(`Text\n${line}`), around("Text\n## Two"));
    await fc.assert(fc.asyncProperty(heading, isClean), { seed: 11, numRuns: 60 });
  });

  test.each([
    ["a heading indented below a paragraph", around("Text\n     ## Two"), around("Text\n## Two")],
    ["a heading right below code", around("```\nx\n```\n##Two"), around("```\nx\n```\n## Two")],
    ["a heading below indented code", around("    x\n##Two"), around("    x\n## Two")],
    ["a title and a subheading", "#T\n\n## A\n\n###B\n", "# T\n\n## A\n\n### B\n"],
    ["a title that ends in #", around("##C#"), around("## C#")],
    ["a rule", "# T\n\n## Front\n\n\u200b---\u00a0\n\n## A\n", "# T\n\n## Front\n\n---\n\n## A\n"],
  ])("%s", (_, typed, clean) => expectSame(typed, clean));

  test.each([
    "\u200b{{< commit one >}}",
    "{{< commit one\u200b >}}\u2060",
    "{\u200b{< com\u00admit\u00a0one >}}",
    "｛｛＜ commit one ＞｝｝",
  ])("the shortcode %j", async (line) => {
    for (const before of ["", "- ", "<div>\n"])
      await expectSame(around(before + line), around(`${before}{{< commit one >}}`), { steps });
  });
});

describe("leaves alone", () => {
  const odd = "##Two\n＃＃\u00a0x\n\u200b{{< commit one >}}";
  test.each([
    ["a fence", `\`\`\`\n${odd}\n\`\`\``],
    ["a fence of tildes in a list", `- a\n\n  ~~~\n${odd.replace(/^/gm, "  ")}\n  ~~~`],
    ["indented code", odd.replace(/^/gm, "    ")],
    ["a pre element", `<pre>${odd}\n</pre>`],
  ])("%s", async (_, block) => {
    const bundle = await bundleText(around(block));
    expect([titles(bundle), bundle.texts("pre"), bundle.found]).toEqual([["T", "One"], [odd], []]);
  });

  test.each([
    "#hashtag",
    "\\##Two",
    "##########",
    "#\ufe0f\u20e3 is a key",
    "> ## A note",
    "<!--\n## Later\n-->",
    "    ## Set up\n    x = 1",
    "````md\n## Two\n```python\n```\n````",
    "```\n```",
    "```\n\n```",
  ])("%j", async (lines) => {
    const bundle = await bundleText(around(lines));
    expect([titles(bundle), bundle.all("h1").length, bundle.found]).toEqual([["T", "One"], 1, []]);
  });

  test("the characters within a title", async () => {
    const title = "Prêt\u00a0? 👩\u200d💻 ❤\ufe0f";
    expect((await bundleText(around(`##${title}`))).texts("h2")).toEqual(["One", title]);
  });
});

test.each([
  ["    ## Two", "9: lost-chapter", "remove the spaces"],
  ["\t## Two\n\tSome words follow.", "9: lost-chapter", "remove the spaces"],
  ["- item\n\n  ## Two", "11: lost-chapter", "remove the spaces"],
  ["<br>\n## Two", "10: lost-chapter", "blank line"],
  ["<!-- note\n\n## Two", "11: lost-chapter", "-->"],
  ["<!-- note\n\n## Two\n\n<!-- another -->", "11: lost-chapter", "-->"],
  ["<pre>\nx\n\n## Two", "12: lost-chapter", "</pre>"],
  ["<h2>Two</h2>", "9: lost-chapter", "##"],
  ["# Two", "9: lost-chapter", "##"],
  ["Text\u2028## Two", "9: lost-chapter", "Enter"],
  ["```python\nx\n\n## Two", "9: unclosed-fence", "```"],
  ["```python\nx\n```\u200b\n\n## Two", "9: unclosed-fence", "```"],
  ["~~~\nx\n```\n\n## Two", "9: unclosed-fence", "~~~"],
  ["```python\nx\n\n## Two\n\n```python\ny\n```", "9: unclosed-fence", "```"],
  ["```\nx\n\n## Two\n\n```\ny\n```", "9: unclosed-fence", "```"],
  ["{{< learner-task >}}\n\n##Two", "9: unclosed-task", "line 11"],
])("%j is reported as %s", async (lines, found, hint) => {
  const bundle = await bundleText(around(lines));
  expect(bundle.found).toEqual([found]);
  expect(bundle.diagnostics[0]).toMatchObject({
    file: "demo/tutorial.md",
    hint: expect.stringContaining(hint),
  });
});

test("a summary's title needs no space either", async () => {
  const bundle = await bundleText("# T\n", { summary: "#Kite\n\nFly it.\n" });
  expect(pageOf(textIn(bundle, "summary.html")).texts("h1")).toEqual(["Kite"]);
});

test.each([
  ["Mine.\nSay here what the learner\nis going to make", ["4: placeholder-text"]],
  ["Explain each step above its shortcode. Mine.", ["3: placeholder-text"]],
  ["TODO: Write tutorial", ["3: placeholder-text"]],
  ["TODO: Write summary", ["3: placeholder-text"]],
  ["`TODO: Write tutorial`\n\n<!-- TODO: Write summary -->\n\n    TODO: Write tutorial", []],
])("the placeholders in %j are %j", async (text, found) => {
  expect((await bundleText(`# T\n\n${text}\n`)).found).toEqual(found);
});
