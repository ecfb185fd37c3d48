import { unzipSync, strFromU8 } from "fflate";
import sharp from "sharp";
import { afterEach, beforeAll, expect, test } from "vitest";
import { imageSize } from "../../../runtime/media-formats/image-size.ts";
import { writeProjectZip } from "../../../runtime/project-file/write-zip.ts";
import { violationsIn } from "../../support/accessibility.ts";
import { newProfile } from "../../support/browser.ts";
import { pixelsOf, plainPng } from "../../support/images.ts";
import { chooseActor } from "../../support/scripts.ts";
import { builtSite } from "../../support/site.ts";
import {
  button,
  chooseFiles,
  chooseFromMore,
  downloadedProject,
  expectOutput,
  restoreFromHistory,
  saved,
  topDialog,
  typeAtEnd,
  typeInstead,
} from "../../support/workspace.ts";

/** Red on the left and blue on the right. */
const halves = (width, height) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 2 2" preserveAspectRatio="none"><path d="M0 0h1v2H0z" fill="red"/><path d="M1 0h1v2H1z" fill="blue"/></svg>`;
const turned = (width, height, orientation = 6) =>
  sharp(Buffer.from(halves(width, height))).withMetadata({ orientation });

/** As a phone that is held upright saves it. It is shown at 3000 × 4000, with the red on top. */
const PHOTO = await turned(4000, 3000).jpeg().toBuffer();
const sprite = (file, rest = "") =>
  `import pytch\nclass Cat(pytch.Sprite):\n    Costumes = ["${file}"]\n${rest}`;

let site, profile;
beforeAll(async () => void (site = await builtSite({ courses: ["pearl-diver"] })));
afterEach(() => profile.close());

async function open({ code, programKind = "flat", files = [] }, options = {}) {
  profile = await newProfile(options);
  const page = await profile.newPage();
  await page.goto(`${site.url}play/`);
  await page.getByRole("heading", { name: "Start something new" }).waitFor();
  await chooseFiles(page, {
    "pets.zip": writeProjectZip({ name: "Pets", engine: "skulpt", programKind, code, files }),
  });
  await page.locator(".stage").waitFor({ state: "attached" });
  return page;
}

/** Waits for the stage to have a colour at each `[x, y, colour]`. */
function expectStage(page, ...places) {
  async function colours() {
    const dataUrl = await page.locator(".stage canvas").evaluate((canvas) => canvas.toDataURL());
    const pixel = await pixelsOf(Buffer.from(dataUrl.split(",")[1], "base64"));
    const zoom = pixel.width / 480;
    return places.map(([x, y]) => {
      const bits = pixel(Math.floor((240 + x) * zoom), Math.floor((180 - y) * zoom)).map((part) => part >> 7);
      return [x, y, { "100": "red", "010": "green", "001": "blue", "111": "white" }[bits.join("")]];
    });
  }
  return expect.poll(colours).toEqual(places);
}

async function transformOf(page, file) {
  const metadata = unzipSync((await downloadedProject(page)).zip)["assets/metadata.json"];
  return JSON.parse(strFromU8(metadata)).find(({ name }) => name.endsWith(file)).transform;
}

const field = (page, name) => page.getByRole("spinbutton", { name });
async function typeNumber(page, name, value) {
  await field(page, name).fill(String(value));
  await page.keyboard.press("Tab");
}

test("a phone's photo is fitted, cropped and scaled, and the crop rules clicks and is kept", async () => {
  const page = await open({ code: "import pytch\n" });
  await button(page, "Files").click();
  await button(page, "Upload").waitFor();
  await chooseFiles(page, { "me.jpg": PHOTO, "huge.svg": halves(20_000, 5000) });
  await page.getByText("Shrunk to fit the stage").waitFor();
  await page.keyboard.press("Escape");
  await typeInstead(page, sprite("huge.svg"));
  await expectStage(page, [-235, 55, "red"], [235, -55, "blue"], [-235, 65, "white"]);
  await typeInstead(
    page,
    sprite("me.jpg", '    @pytch.when_this_sprite_clicked\n    def hit(self):\n        print("hit")\n'),
  );
  await expectStage(page, [-130, 175, "red"], [130, -175, "blue"], [140, 0, "white"]);

  await button(page, "Files").click();
  await button(page, "Crop and scale me.jpg").click();
  const picture = await page.locator(".crop-picture").boundingBox();
  await button(page, "Top left corner").hover();
  await page.mouse.down();
  await page.mouse.move(picture.x - 50, picture.y + 0.3 * picture.height);
  await page.mouse.up();
  expect(Math.abs((await field(page, "Height").inputValue()) - 252)).toBeLessThan(3);
  await page.getByText("Type how many pixels").click();
  await typeNumber(page, "Top", 2000);
  await button(page, "Bottom right corner").focus();
  for (let press = 0; press < 5; press++) await page.keyboard.press("Shift+ArrowLeft");
  await button(page, "Move the frame with the arrow keys").press("Shift+ArrowRight");
  await typeNumber(page, "Width", 75);
  expect(await violationsIn(page, "dialog:has(.crop-dialog)")).toEqual([]);
  await button(topDialog(page), "Save").click();
  await page.keyboard.press("Escape");
  await saved(page);
  await page.reload();
  await expectStage(page, [-34, 46, "blue"], [34, -46, "blue"], [42, 0, "white"], [0, 54, "white"]);
  const [originX, originY, width, height, scale] = [0.1, 0.5, 0.5, 0.5, 0.05].map((part) =>
    expect.closeTo(part, 6),
  );
  expect(await transformOf(page, "me.jpg")).toEqual({
    targetType: "image",
    originX,
    originY,
    width,
    height,
    scale,
  });

  await button(page, "Run").click();
  await page.locator(".stage-surface:focus").waitFor();
  for (const key of [...Array(4).fill("Shift+ArrowRight"), "Enter", "Shift+ArrowLeft", "Enter"])
    await page.keyboard.press(key);
  await expectOutput(page, "hit\n");
  await button(page, "Stop").click();
  await restoreFromHistory(page, "Before “me.jpg” was cropped or scaled");
  await expectStage(page, [-130, 175, "red"]);
});

test("script by script, a photo is fitted as a costume or as a backdrop, and is cropped by touch", async () => {
  const code = "import pytch\n\n\nclass Cat(pytch.Sprite):\n    Costumes = []\n";
  const page = await open({ code, programKind: "per-method" }, { hasTouch: true });
  async function add(actor, tab, label, files) {
    await chooseActor(page, actor, tab);
    await button(page, label).click();
    await button(page, "Upload your own").waitFor();
    await chooseFiles(page, files);
  }
  await add("Stage", "Backdrops", "Add a backdrop", { "view.svg": halves(1600, 900) });
  await button(page, "Move view.svg up").click();
  await expectStage(page, [-238, 178, "red"], [238, -178, "blue"]);
  await add("Cat", "Costumes", "Add a costume", { "me.jpg": PHOTO });
  await expectStage(page, [63, 85, "red"], [72, 85, "blue"], [63, 95, "blue"]);

  await button(page, "Crop and scale me.jpg").tap();
  const { x, y, width, height } = await page.locator(".crop-picture").boundingBox();
  const touches = await profile.newCDPSession(page);
  const touch = (type, ...touchPoints) => touches.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", { x: x + width, y: y + height });
  await touch("touchMove", { x: x + width, y: y + 0.4 * height });
  await touch("touchEnd");
  await expect.poll(() => field(page, "Height").inputValue()).toBe("72");
  await button(topDialog(page), "Save").click();
  await expectStage(page, [63, -30, "red"], [63, 45, "blue"]);
  expect(await transformOf(page, "view.svg")).toMatchObject({
    originX: 0.125,
    width: 0.75,
    height: 1,
    scale: 0.4,
  });
});

test("links that differ only in a crop open as different projects, each with its crop", async () => {
  profile = await newProfile();
  const page = await profile.newPage();
  await page.goto(`${site.url}learn/pearl-diver/`);
  for (const width of [30, 60]) {
    await button(page, "Files").click();
    await button(page, "Crop and scale sub-right.png").click();
    await typeNumber(page, "Width", width);
    await button(topDialog(page), "Save").click();
    await page.keyboard.press("Escape");
    await chooseFromMore(page, "Share a link");
    const other = await profile.newPage();
    await other.goto(await topDialog(page).getByRole("textbox").inputValue());
    await button(other, "Files").click();
    await button(other, "Crop and scale sub-right.png").click();
    expect(await field(other, "Width").inputValue()).toBe(String(width));
    await other.close();
    await page.keyboard.press("Escape");
  }
});

test("the stage shows the opening picture until Run, and a run's last frame until that picture changes", async () => {
  const files = [
    { name: "red.png", bytes: await plainPng("red") },
    { name: "green.png", bytes: await plainPng("lime", 480, 360) },
  ];
  const moves =
    '    @pytch.when_green_flag_clicked\n    def go(self):\n        print("ran")\n        self.set_x(-100)\n        pytch.wait_seconds(0)\n        self.set_x(100)\n';
  const page = await open({ code: sprite("red.png", moves), files });
  const notRunning = page.getByText("Not running.");
  await expectStage(page, [-100, 0, "red"], [100, 0, "white"]);
  expect([await notRunning.isVisible(), await page.locator(".output-text").textContent()]).toEqual([
    true,
    "",
  ]);

  await button(page, "Run").click();
  await expectStage(page, [100, 0, "red"]);
  await button(page, "Stop").click();
  await typeAtEnd(page, "# A note\n");
  await saved(page);
  await expectStage(page, [100, 0, "red"]);
  expect(await notRunning.isVisible()).toBe(false);

  await typeAtEnd(page, 'class Field(pytch.Stage):\n    Backdrops = ["green.png", "');
  await expectStage(page, [-100, 0, "red"], [100, 0, "green"]);
  await button(page, "Run").click();
  await page.locator(".problem").waitFor();
  await notRunning.waitFor();
  await expectStage(page, [-100, 0, "red"], [100, 0, "green"]);
});

test("the engine gives a picture with EXIF data the size at which the browser shows it", async () => {
  profile = await newProfile();
  const page = await profile.newPage();
  for (const format of ["jpeg", "png", "webp"]) {
    for (const orientation of [1, 3, 5, 6, 8]) {
      const bytes = await turned(40, 20, orientation).toFormat(format).toBuffer();
      const shown = await page.evaluate(
        async (content) => {
          const { width, height } = await createImageBitmap(new Blob([new Uint8Array(content)]));
          return { width, height };
        },
        [...bytes],
      );
      expect.soft(imageSize(bytes), `${format} ${orientation}`).toEqual(shown);
    }
  }
});
