import sharp from "sharp";
import { describe, expect, test } from "vitest";
import { sanitizeSvg } from "../../../builder/bundle/sanitize-svg.ts";
import { mediaLibraryOf } from "../../../builder/bundle/media-library.ts";
import { bundleText } from "../../support/bundles.ts";

const picture = () =>
  sharp({
    create: {
      width: 60,
      height: 40,
      channels: 3,
      background: "red",
      noise: { type: "gaussian", mean: 128, sigma: 40 },
    },
  });
const [png, jpeg, gif, webp, tiff] = await Promise.all(
  ["png", "jpeg", "gif", "webp", "tiff"].map((format) => picture().toFormat(format).toBuffer()),
);
const svg = (inside, attributes = "") =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="60" height="40" ${attributes}>${inside}</svg>`;
const withAsset = (name, bytes) => bundleText("# T", { assets: { [`project-assets/${name}`]: bytes } });

test.each([
  ["Apple.PNG", png, [60, 40]],
  ["my cat #1.jpeg", jpeg, [60, 40]],
  ["padded.jpg", Buffer.concat([jpeg, Buffer.from("trailer")]), [60, 40]],
  ["misnamed.png", jpeg, [60, 40]],
  ["turned.jpg", await picture().withMetadata({ orientation: 6 }).jpeg().toBuffer(), [40, 60]],
  ["a.gif", gif, [60, 40]],
  ["a.webp", webp, [60, 40]],
])("%s is published as it is, with its size", async (name, bytes, size) => {
  const bundle = await withAsset(name, bytes);
  expect([bundle.found, bundle.assets[0].size]).toEqual([[], size]);
  expect(bytes.equals(bundle.files.get(`project-assets/${name}`))).toBe(true);
});

test.each([
  ["empty.png", ""],
  ["words.png", "not an image"],
  ["cut.png", png.subarray(0, -200)],
  ["spoilt.png", Buffer.from(png).fill(7, 200, 400)],
  ["cut.jpg", jpeg.subarray(0, -200)],
  ["cut.webp", webp.subarray(0, -200)],
  ["tiff.png", tiff],
  ["svg.png", svg("<script>alert(1)</script>")],
])("%s is published with a warning, and stays out of the media library", async (name, bytes) => {
  const bundle = await bundleText("# T", {
    assets: { [`project-assets/${name}`]: bytes, "project-assets/good.png": png },
  });
  expect(bundle.diagnostics).toMatchObject([
    { severity: "warning", code: "unreadable-image", file: `demo/project-assets/${name}` },
  ]);
  expect(Buffer.from(bytes).equals(bundle.files.get(`project-assets/${name}`))).toBe(true);
  const { files, diagnostics } = await mediaLibraryOf({ tutorials: [{ title: "T", bundle }] });
  expect([JSON.parse(files.get("index.json")).map(({ name }) => name), diagnostics]).toEqual([
    ["good.png"],
    [],
  ]);
});

test.each([
  ["open.svg", "<svg><g></svg>"],
  ["deep.svg", svg(`${"<g>".repeat(300)}${"</g>".repeat(300)}`)],
  ["swollen.svg", `<!DOCTYPE svg [<!ENTITY a "${"x".repeat(1000)}">]>${svg("&a;".repeat(10_000))}`],
  ["page.svg", "<html><script>alert(1)</script></html>"],
])("%s is left out with a warning", async (name, bytes) => {
  const bundle = await withAsset(name, bytes);
  expect(bundle.diagnostics[0].severity).toBe("warning");
  expect([bundle.found, bundle.assets]).toEqual([["unreadable-image"], []]);
});

test("an image of too many pixels is refused from its header", async () => {
  const vast = Buffer.from(png);
  for (const at of [16, 20]) vast.writeUInt32BE(60_000, at);
  expect((await withAsset("vast.png", vast)).diagnostics).toMatchObject([
    { message: expect.stringContaining("60000 × 60000") },
  ]);
});

test.each(["a.html", "a.XHTML", "a.xml", "a.svgz", "no-extension"])(
  "%s, which a browser could run, is left out",
  async (name) => {
    const bundle = await withAsset(name, "<script>alert(1)</script>");
    expect([bundle.found, bundle.assets]).toEqual([["page-as-asset"], []]);
  },
);

describe("an SVG", () => {
  const cleaned = (source) => Buffer.from(sanitizeSvg(Buffer.from(source)).bytes).toString();

  test.each([
    svg("<script>alert(1)</script>"),
    svg("<rect/>", 'onload="alert(1)"'),
    svg('<s:script xmlns:s="http://www.w3.org/2000/svg">alert(1)</s:script>'),
    svg('<a xmlns:x="http://www.w3.org/1999/xlink" x:href=" java&#x73;cript:alert(1)"><rect/></a>'),
    svg('<a><set attributeName="href" to="javascript:alert(1)"/></a>'),
    svg(
      '<foreignObject><img xmlns="http://www.w3.org/1999/xhtml" src="x" onerror="alert(1)"/></foreignObject>',
    ),
    svg('<use href="data:image/svg+xml,alert(1)"/>'),
    `<!DOCTYPE svg [<!ENTITY x "javascript:alert(1)">]>${svg('<a href="&x;"/>')}`,
  ])("loses its script, with a warning: %s", async (source) => {
    const bundle = await withAsset("a.svg", source);
    expect(bundle.found).toEqual(["svg-script"]);
    expect(Buffer.from(bundle.files.get("project-assets/a.svg")).toString()).not.toContain("alert");
  });

  test("cannot smuggle markup through a style, a stylesheet or a doctype", () => {
    const prologue = '<?xml-stylesheet href="x.xsl"?><!DOCTYPE svg [<!ATTLIST svg onload CDATA "alert(1)">]>';
    expect(cleaned(prologue + svg("<style><![CDATA[</style><script/>]]></style>"))).not.toMatch(
      /xsl|alert|<script/,
    );
  });

  test("from a drawing program looks the same afterwards", async () => {
    const source = `<?xml version="1.0"?>
      <!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg">]>
      <svg xmlns="&ns;" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:ink="urn:ink" ink:version="1" viewBox="0 0 20 20">
        <ink:view/><style>g > .a { fill: url(#fade) }</style>
        <linearGradient id="fade"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient>
        <g><circle id="dot" class="a" cx="5" cy="5" r="5"/></g><use xlink:href="#dot" x="10" y="10"/>
      </svg>`;
    const pixels = (text) => sharp(Buffer.from(text)).raw().toBuffer();
    expect(await pixels(cleaned(source))).toEqual(await pixels(source));
    expect((await withAsset("a.svg", source)).found).toEqual([]);
  });
});
