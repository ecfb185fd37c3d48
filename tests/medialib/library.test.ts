import { createHash } from "node:crypto";
import sharp from "sharp";
import { expect, test } from "vitest";
import { creditsDocument } from "../../builder/bundle/credits-document.ts";
import { mediaLibraryOf } from "../../builder/bundle/media-library.ts";
import { bundleText, textIn } from "../support/bundles.ts";
import { plainPng } from "../support/images.ts";

const [red, blue, wide] = await Promise.all([
  plainPng("red", 4, 3),
  plainPng("blue", 4, 3),
  plainPng("green", 640, 320),
]);
const turned = await sharp(wide).withMetadata({ orientation: 6 }).jpeg().toBuffer();
const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");

async function tutorial(
  title,
  files,
  { metadata = {}, markdown = "By [Ada](https://example.com/ada)." } = {},
) {
  const assets = Object.fromEntries(
    Object.entries(files).map(([name, bytes]) => [`project-assets/${name}`, bytes]),
  );
  const credits = [{ commit: "1", paths: Object.keys(assets), markdown }];
  return {
    title,
    bundle: await bundleText("", {
      assets: { ...assets, "tutorial-assets/shot.png": red },
      metadata,
      credits,
    }),
  };
}

const groupedProjectAssets = [{ name: "digits", assets: ["n/2.png", "n/1.png"] }];
const tutorials = [
  await tutorial(
    "Zoo",
    {
      "cat.png": red,
      "Dog.PNG": wide,
      "n/1.png": red,
      "n/2.png": blue,
      "meow.wav": "RIFF",
      "notes.txt": "x",
    },
    { metadata: { groupedProjectAssets } },
  ),
  await tutorial("Ark", { "images/cat.png": red, "Dog.PNG": blue, "photo.jpeg": turned }),
];
const library = await mediaLibraryOf({ tutorials });
const [images, sounds] = ["index.json", "sounds.json"].map((name) => JSON.parse(textIn(library, name)));

test("entries are sorted, grouped, and merged only where name and content agree", () => {
  expect(images.map(({ name, tags, items }) => [name, tags, items.map((item) => item.name)])).toEqual([
    ["cat.png", ['Tutorial "Ark"', 'Tutorial "Zoo"'], ["cat.png"]],
    ["digits", ['Tutorial "Zoo"'], ["2.png", "1.png"]],
    ["Dog.PNG", ['Tutorial "Zoo"'], ["Dog.PNG"]],
    ["Dog.PNG", ['Tutorial "Ark"'], ["Dog.PNG"]],
    ["photo.jpeg", ['Tutorial "Ark"'], ["photo.jpeg"]],
  ]);
  expect(new Set([...images, ...sounds].map(({ id }) => id).filter(Number.isInteger)).size).toBe(6);
});

test("an item is named by its content, and carries its credit", () => {
  expect(images[2].items[0]).toMatchObject({
    relativeUrl: `${sha256(wide)}.PNG`,
    size: [640, 320],
    credit: "By Ada.",
    creditHtml: '<p>By <a href="https://example.com/ada">Ada</a>.</p>',
  });
  expect(library.files.get(`${sha256(wide)}.PNG`)).toEqual(wide);
  expect(sounds).toMatchObject([
    { name: "meow.wav", items: [{ relativeUrl: `${sha256("RIFF")}.wav`, credit: "By Ada." }] },
  ]);
});

test("thumbnails are small, never enlarged, and the right way up", async () => {
  const sizes = [0, 2, 4].map(async (entry) => {
    const { width, height } = await sharp(library.files.get(images[entry].items[0].thumbnailUrl)).metadata();
    return [width, height];
  });
  expect(await Promise.all(sizes)).toEqual([
    [4, 3],
    [160, 80],
    [80, 160],
  ]);
  expect(images[4].items[0].size).toEqual([320, 640]);
});

test("an entry keeps its id as the library grows", async () => {
  const [alone] = JSON.parse(textIn(await mediaLibraryOf({ tutorials: tutorials.slice(1) }), "index.json"));
  expect(alone.id).toBe(images[0].id);
});

test.each(["markdown", "rst"])("credits are written as %s, with authors' text as text", async (format) => {
  const markdown =
    "By **Ada**'s *team*, under\n[CC BY](https://example.com/by_(4)); see`a_b`.\n\n- one\n- two_\n\n<script>x</script>\n\n\\.. raw:: html";
  const collection = {
    tutorials: [await tutorial("Q*bert", { "a_1.png": red, "b.png": blue }, { markdown })],
  };
  expect(await creditsDocument(collection, format)).toMatchSnapshot();
});
