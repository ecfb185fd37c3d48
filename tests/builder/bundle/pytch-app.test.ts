// What Pytch's web app assumes of a bundle.
import fc from "fast-check";
import sharp from "sharp";
import { describe, expect, test } from "vitest";
import { collectionFiles } from "../../../builder/bundle/collection-files.ts";
import { bundleText, pageOf, textIn } from "../../support/bundles.ts";

const WALKED =
  ".tutorial-bundle, .front-matter, .chapter-content, .learner-task, .learner-task-help, .tutorial-summary, .tutorial-index";
const classOf = ({ properties }) => properties.className?.join(" ");
const looseIn = (page) =>
  page.all(WALKED).flatMap(({ children }) => children.filter(({ type }) => type !== "element"));

function expectWalkable(bundle) {
  expect(bundle.html).toMatch(/^<div class="tutorial-bundle"/);
  expect(looseIn(bundle)).toEqual([]);
  const [front, ...chapters] = bundle.one(".tutorial-bundle").children;
  expect([front, ...chapters].map(classOf)).toEqual(
    bundle.course.chapters.map((_, index) => (index === 0 ? "front-matter" : "chapter-content")),
  );
  expect(bundle.one(".front-matter h1")).toBeDefined();
  for (const { children } of chapters) expect(children[0].tagName).toBe("h2");
  for (const { children } of bundle.all(".learner-task")) {
    expect(children.map(classOf)).toEqual(children.map((_, at) => `learner-task-${at ? "help" : "intro"}`));
  }
}

const task = (intro, help) =>
  `{{< learner-task >}}\n\n${intro}\n\n{{< learner-task-help >}}\n\n${help}\n\n{{< /learner-task >}}`;
const steps = { one: "a = 1\n" };

describe("chapters and tasks hold only elements", () => {
  const PIECES = {
    paragraphs: "kept\n\nand more",
    "a comment": "<!-- note -->\n\nkept",
    "text after a comment": "<!-- note --> kept",
    "text after a block": "<div>box</div> kept <b>bold</b>",
    "a block in a sentence": "before <div>box</div> kept",
    "a tag that is taken away": "<center>kept</center>",
    "a block in a tag that is taken away": "<p><button><div>box</div>kept</button></p>",
    "a block in a link": '<div></div><a href="https://example.com"><div>box</div></a> kept',
    "a false tag": "<kept>",
    "text in a table": "<table>kept<tr><td>cell</td></tr></table>",
    "a footnote": "See[^1]\n\n[^1]: kept",
    "a stray end tag": "</div>\nkept\n</div> more",
    "an open tag": "<details>\n\nkept",
    "a patch": "{{< commit one >}}\nkept",
    "a task written in HTML": '<div class="learner-task">kept<div class="learner-task-help">a</div>b</div>',
    "an empty task written in HTML": '<div class="learner-task"></div>\n\nkept',
  };

  test.each(Object.entries(PIECES))("with %s, and lose no words", async (_, piece) => {
    for (const text of [
      `# T\n\n${piece}\n\n---\n\n## A\n\n${piece}\n`,
      `# T\n\n## A\n\n${task(piece, piece)}\n`,
    ]) {
      const bundle = await bundleText(text, { steps });
      expectWalkable(bundle);
      expect(bundle.texts(".chapter-content")[0]).toContain("kept");
    }
  });

  test("with any mixture of these, and of stray tags", async () => {
    const tag = fc.constantFrom(
      ..."div p li ul a b form button table td h2 details center section dd".split(" "),
    );
    const soup = fc.array(
      fc.oneof(
        tag.map((name) => `<${name}>`),
        tag.map((name) => `</${name}>`),
        fc.constant("x"),
      ),
    );
    const piece = fc.oneof(
      fc.constantFrom(...Object.values(PIECES)),
      soup.map((parts) => parts.join("")),
    );
    await fc.assert(
      fc.asyncProperty(piece, piece, piece, piece, async (a, b, c, d) =>
        expectWalkable(await bundleText(`${a}\n\n---\n\n## A\n\n${b}\n\n${task(c, d)}\n\n## B\n`, { steps })),
      ),
    );
  });

  test("loose words stay together in one paragraph", async () => {
    const bundle = await bundleText("# T\n\n<hr>one <b>two</b> <i>three</i>\n");
    expect(bundle.texts(".front-matter > p")).toEqual(["one two three"]);
  });
});

test.each(["", "Words\n\n## A\n"])("the text %j gets a title", async (text) => {
  expect((await bundleText(text)).texts(".front-matter > h1")).toEqual(["demo"]);
});

test("a summary and the index hold only elements", async () => {
  const bundle = await bundleText("# T", { summary: "# T\n\n<!-- note --> Loose\n\nWords\n" });
  const index = collectionFiles({ tutorials: [{ bundle }, { bundle }] }).get("tutorial-index.html");
  for (const page of [pageOf(textIn(bundle, "summary.html")), pageOf(index.toString())]) {
    expect([looseIn(page), page.texts("p").slice(0, 2)]).toEqual([[], ["Loose", "Words"]]);
  }
});

test("each file of a skeleton lies where the app's demo fetches it", async () => {
  const cat = await sharp({ create: { width: 2, height: 2, channels: 3, background: "red" } })
    .png()
    .toBuffer();
  const { files, course } = await bundleText("# T", {
    base: 'import pytch\n\nclass Cat(pytch.Sprite):\n    Costumes = ["cat.png"]\n',
    metadata: { programKind: "per-method" },
    assets: { "project-assets/graphics/cat.png": cat },
  });
  expect(cat.equals(files.get("project-assets/cat.png"))).toBe(true);
  const white = sharp(files.get("project-assets/solid-white.png"));
  expect(await white.metadata()).toMatchObject({ width: 480, height: 360 });
  expect(new Set(await white.raw().toBuffer())).toEqual(new Set([255]));
  expect(course.files.map(({ name }) => name)).toEqual(["cat.png"]);
});
