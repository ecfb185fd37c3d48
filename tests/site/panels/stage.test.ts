import { beforeAll, expect, it } from "vitest";
import { violationsIn } from "../../support/accessibility.ts";
import { newProfile } from "../../support/browser.ts";
import { pixelsOf } from "../../support/images.ts";
import { builtSite } from "../../support/site.ts";
import { button, chooseFiles, expectOutput, openWorkspace, typeInstead } from "../../support/workspace.ts";

let site;
beforeAll(async () => {
  site = await builtSite({ courses: ["pearl-diver"] });
});

const open = async (options) => openWorkspace(await newProfile(options), `${site.url}learn/pearl-diver/`);
const watcher = async (page, label) =>
  Number(await page.locator(".stage-watcher", { hasText: label }).locator("b").textContent());

/** Whether the submarine's yellow is near a place on the stage. */
async function isYellowAt(page, x, y) {
  const dataUrl = await page.locator(".stage canvas").evaluate((canvas) => canvas.toDataURL());
  const pixel = await pixelsOf(Buffer.from(dataUrl.split(",")[1], "base64"));
  const zoom = pixel.width / 480;
  return [-8, -4, 0, 4, 8].some((along) => {
    const [red, green, blue] = pixel(Math.round((240 + x + along) * zoom), Math.round((180 - y) * zoom));
    return red > 230 && green > 170 && blue < 90;
  });
}

async function run(page, body) {
  await typeInstead(
    page,
    `import pytch\nclass Sub(pytch.Sprite):\n    Costumes = ["sub-right.png"]\n    Sounds = ["plink.wav"]\n${body}`,
  );
  await button(page, "Run").click();
}

it("plays the finished game from the keyboard, asking for nothing outside its prefix", async () => {
  const page = await open();
  await button(page, "Run the finished project").click();
  await expect.poll(() => isYellowAt(page, 0, 117)).toBe(true);
  await page.keyboard.down("ArrowLeft");
  await expect.poll(() => isYellowAt(page, -210, 117)).toBe(true);
  await page.keyboard.down("ArrowDown");
  await expect.poll(() => watcher(page, "Air")).toBeLessThan(100);
  expect(site.requests.filter(({ path, status }) => !path.startsWith(site.base) || status >= 400)).toEqual(
    [],
  );
});

it("draws an SVG that states no size at that of its view box", async () => {
  const page = await open();
  await button(page, "Files").click();
  await chooseFiles(page, {
    "box.svg":
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 20"><path d="M0 0h100v20H0z" fill="gold"/></svg>',
  });
  await page.getByText("Added: box.svg").waitFor();
  await page.keyboard.press("Escape");
  await run(page, '    Costumes = ["box.svg"]');
  const probes = [
    [-55, 8],
    [55, -8],
    [62, 0],
    [0, 13],
  ];
  await expect
    .poll(() => Promise.all(probes.map(([x, y]) => isYellowAt(page, x, y))))
    .toEqual([true, true, false, false]);
});

it("takes clicks from the pointer or the keyboard, plays sounds, and asks questions", async () => {
  const page = await open();
  await run(
    page,
    `    @pytch.when_green_flag_clicked
    def go(self):
        self.go_to_xy(-40, 0)
        self.play_sound_until_done("plink")
        self.say("<b>ready</b>")
    @pytch.when_this_sprite_clicked
    def ask(self):
        print("Hello", self.ask_and_wait("Name?"))
`,
  );
  await expect.poll(() => page.locator(".stage-narration").textContent()).toBe("<b>ready</b>");
  expect(await page.locator(".stage-bubble").textContent()).toBe("<b>ready</b>");

  const surface = page.getByRole("application", { name: "Stage" });
  const { width, height } = await surface.boundingBox();
  await surface.click({ position: { x: (200 / 480) * width, y: height / 2 } });
  expect(await page.locator(".stage-coordinates").textContent()).toMatch(/^x: -(39|40|41) {2}y: -?[01]$/);
  await page.getByLabel("Your answer").fill("Ada");
  expect(await violationsIn(page, ".stage-panel")).toEqual([]);
  await page.keyboard.press("Enter");
  await expectOutput(page, "Hello Ada\n");

  await page.mouse.move(0, 0);
  for (const key of ["Shift+ArrowLeft", "Shift+ArrowLeft", "Enter"]) await page.keyboard.press(key);
  await page.getByLabel("Your answer").fill("Alan");
  await page.keyboard.press("Enter");
  await expectOutput(page, "Hello Ada\nHello Alan\n");
});

it("pauses, steps one frame with the variables shown, and fills the screen", async () => {
  const page = await open({ colorScheme: "dark" });
  await run(
    page,
    `    @pytch.when_green_flag_clicked
    def go(self):
        self.laps = 0
        pytch.show_variable(self, "laps")
        while True:
            self.laps += 1
`,
  );
  await expect.poll(() => watcher(page, "laps")).toBeGreaterThan(0);
  await button(page, "Pause").click();
  const laps = async () =>
    Number(await page.locator(".stage-variables dl div", { hasText: "laps" }).locator("dd").textContent());
  const paused = await laps();
  await button(page, "Step one frame").click();
  await expect.poll(laps).toBe(paused + 1);
  expect(await violationsIn(page, ".stage-panel")).toEqual([]);
  await button(page, "Carry on").click();
  await expect.poll(() => watcher(page, "laps")).toBeGreaterThan(paused + 1);

  await button(page, "Full screen").click();
  await expect.poll(async () => (await page.locator(".stage").boundingBox()).height).toBeGreaterThan(500);
  await button(page, "Leave full screen").click();
  await expect.poll(async () => (await page.locator(".stage").boundingBox()).height).toBeLessThan(500);
});

it("offers the program's own keys on a touch screen", async () => {
  const page = await open({ hasTouch: true, isMobile: true, viewport: { width: 360, height: 740 } });
  await button(page, "Run the finished project").tap();
  const keys = page.getByRole("group", { name: "Keys" }).getByRole("button");
  await expect.poll(() => keys.allTextContents()).toEqual(["←", "↓", "→"]);
  await expect.poll(() => watcher(page, "Air")).toBe(100);
  await keys.nth(1).dispatchEvent("pointerdown");
  await expect.poll(() => watcher(page, "Air")).toBeLessThan(100);
});
