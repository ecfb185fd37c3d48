import { buildSync } from "esbuild";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { afterEach, beforeAll, describe, expect, test } from "vitest";
import { violationsIn } from "../../support/accessibility.ts";
import { newProfile } from "../../support/browser.ts";
import { pixelsOf, plainPng } from "../../support/images.ts";
import { scratchRepository } from "../../support/repository.ts";
import { builtSite } from "../../support/site.ts";
import { button, expectOutput, openWorkspace, typeInstead } from "../../support/workspace.ts";

const [WHITE, RED, BLUE] = [
  [255, 255, 255],
  [255, 0, 0],
  [0, 0, 255],
];
const STOP = /^0003/;

let site, page;
beforeAll(async () => {
  const repository = scratchRepository();
  const files = { "project-assets/red.png": await plainPng("red") };
  const tutorial = { base: "", steps: { one: "from gturtle import *\n" }, files };
  repository.tutorial("art", tutorial);
  repository.tutorial("cpython", {
    ...tutorial,
    files: { ...files, "metadata.json": '{"engine": "pyodide"}' },
  });
  site = await builtSite({ repository });
});
afterEach(() => page.context().close());

async function open(script, tutorial = "art") {
  const profile = await newProfile();
  await profile.addInitScript(script);
  page = await openWorkspace(profile, `${site.url}learn/${tutorial}/1/`);
}

async function run(code) {
  await typeInstead(page, code);
  await button(page, "Run").click();
}

const says = (text) => page.locator(".results").getByText(text).first().waitFor();
const surface = () => page.locator(".drawing-surface");

/** At a pixel of a surface that is `width` wide. */
const expectColour = (x, y, colour, width = 800) =>
  expect
    .poll(() =>
      surface()
        .locator("canvas")
        .evaluate(
          (canvas, shares) =>
            [
              ...canvas
                .getContext("2d")
                .getImageData(...shares.map((share) => Math.round(share * canvas.width)), 1, 1).data,
            ].slice(0, 3),
          [x / width, y / width],
        ),
    )
    .toEqual(colour);

async function downloaded(name) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button(page, `Download ${name}`).click(),
  ]);
  return readFileSync(await download.path());
}

describe("the drawing panel", () => {
  test("a turtle draws, is filled by mouse and by keys, and is downloaded", async () => {
    await open("");
    await run(`from gturtle import *
def paint(x, y):
    setFillColor("blue" if isRightMouseButton() else "red")
    fill(x, y)
makeTurtle(mouseHit=paint)
speed(3000)
setPos(-100, -100)
repeat 4:
    forward(200)
    right(90)
setStatusText("<i>Click</i>")`);
    await says("<i>Click</i>");
    await expectColour(400, 300, WHITE);
    await surface().click({ button: "right" });
    await expectColour(400, 300, BLUE);
    await page.keyboard.press("Enter");
    await expectColour(400, 300, RED);
    await expectColour(100, 100, WHITE);
    expect(await violationsIn(page, ".results")).toEqual([]);
    for (const format of ["PNG", "SVG"]) {
      const pixel = await pixelsOf(await downloaded(format));
      expect([pixel(pixel.width / 2, pixel.height / 2), pixel(9, 9)]).toEqual([RED, WHITE]);
    }
  });

  test("full screen shows the drawing larger and finer, and ends at an error", async () => {
    await open("");
    await run('from gturtle import *\nsetPenColor("red")\ndot(50)\ngetKeyWait()\n1 / 0');
    await expectColour(400, 300, RED);
    const fineness = () => surface().locator("canvas").getAttribute("width");
    expect(await fineness()).toBe("800");
    await button(page, "Full screen").click();
    await expect.poll(fineness).toBe("1600");
    await expectColour(400, 300, RED);
    expect(await violationsIn(page, ".drawing-frame")).toEqual([]);
    await page.keyboard.press("a");
    await button(page, "Full screen").waitFor();
    await says("ZeroDivisionError");
  });

  test("a turtle game moves at a pace that can be played", async () => {
    await open("");
    await run(`from turtle import *
from time import time
def seconds(laps):
    start = time()
    repeat laps:
        update()
        forward(1)
    return time() - start
speed(0)
listen()
moving = seconds(30)
tracer(0)
print(moving > 0.25, seconds(100) > 0.25)`);
    await expectOutput(page, "True True\n");
  });

  test("keys, dialogs and images reach a GPanel, even in a loop that only spins", async () => {
    await open("");
    await run(`from gpanel import *
makeGPanel(0, 500, 0, 500, keyPressed=lambda key: print(key, key == 37))
image("red.png", 0, 0)
playTone([("c'", 20), 440], 20, instrument="piano")
print(inputInt("How many?", init=3) + 1, askYesNo("Sure?"))
setStatusText("Ready")
while True:
    pass`);
    const field = page.getByRole("textbox", { name: "How many?" });
    await expect.poll(() => field.inputValue()).toBe("3");
    await expectColour(20, 480, RED, 500);
    expect(await violationsIn(page, ".results")).toEqual([]);
    await field.fill("many");
    await field.press("Enter");
    await expect.poll(() => field.inputValue()).toBe("3");
    await field.press("Enter");
    await button(page, "No").click();
    await says("Ready");
    await page.keyboard.press("ArrowLeft");
    await expectOutput(page, "4 False\nArrowLeft True\n");
  });

  test("an endless drawing is flattened, goes on, and stops", async () => {
    await open("");
    await run(`from gturtle import *
hideTurtle()
setPos(-300, 0)
dot(50)
home()
setPenColor("red")
count = 0
repeat:
    rightCircle(100)
    count += 1
    if count == 7000:
        setStatusText("Past the limit")`);
    await says("Past the limit");
    await button(page, "Stop").click();
    await says("The program was stopped.");
    await expectColour(100, 300, BLUE);
    const svg = (await downloaded("SVG")).toString();
    expect(svg).toContain("<image");
    expect(svg.length).toBeLessThan(12_000_000);
  });
});

describe("the robot panel", () => {
  const entryPoints = [fileURLToPath(new URL("../../support/bluetooth-stand-in.ts", import.meta.url))];
  const STAND_IN = buildSync({ entryPoints, bundle: true, write: false }).outputFiles[0].text;
  const drive = (code) => run(`from rootRobot import *\n${code}`);
  const written = () => page.evaluate(() => standIn.written);
  const moving = (wanted) => page.waitForFunction((wanted) => standIn.robot.moving === wanted, wanted);

  async function connect() {
    await button(page, "Connect").click();
    await says("Root <b>7</b>");
    await says("Battery 87%");
  }

  async function connected() {
    await open(STAND_IN);
    await typeInstead(page, "from rootRobot import *");
    await connect();
  }

  async function expectStopped() {
    await expect.poll(async () => (await written()).at(-1)).toMatch(STOP);
    await moving(false);
    expect(await page.evaluate(() => standIn.overlaps)).toBe(0);
  }

  test("without Web Bluetooth it says who has it, and the simulated robot can be bumped", async () => {
    await open("delete Navigator.prototype.bluetooth");
    await drive('penDown()\nforward(2)\nprint("Bump me")\nprint(waitForBump(), getPos())');
    await says("Bump me");
    await says("use Chrome or Edge");
    await button(page, "right").click();
    await expectOutput(page, "Bump me\nright (0.0, 2.0)\n");
    await button(page, "Packets").click();
    await says("Drive forward 2 cm");
    await says("Bumpers: right");
    expect(await violationsIn(page, ".results")).toEqual([]);
  });

  test("drives a robot over Web Bluetooth, loses it in mid-drive, and reconnects without a reload", async () => {
    await connected();
    await drive('penDown()\nfor n in range(5): setLights("red")\nleft(9)\nforward(500)\nprint("arrived")');
    await expect.poll(async () => (await written()).at(-1)).toMatch(/^0108/);
    await moving(true);
    expect(await page.evaluate(() => [standIn.robot.marker, standIn.robot.pose.heading])).toEqual([1, 99]);
    await page.evaluate(() => standIn.gatt.disconnect());
    await page.locator(".problem").getByText("The robot has disconnected.").first().waitFor();
    await button(page, "Go to line 5").waitFor();
    await says("Simulated robot");

    await connect();
    await expectStopped();
    await drive('right(9)\nprint("arrived")');
    await expectOutput(page, "arrived\n");
    expect((await written()).slice(-3).map((hex) => hex.slice(0, 14))).toEqual([
      "0e010000000000",
      "00030100000000",
      "010c020000005a",
    ]);
    expect(await page.evaluate(() => standIn.overlaps)).toBe(0);
  });

  test("a moving robot stops at Stop, the nose button, a cliff, an error, Disconnect and leaving", async () => {
    await connected();
    // The write is still under way when Stop is pressed, so the stop has to wait its turn.
    await page.evaluate(() => void (standIn.held = new Promise((resolve) => (standIn.release = resolve))));
    await drive("forward(500)");
    await moving(true);
    await button(page, "Stop the robot").click();
    await says("The program was stopped.");
    await page.evaluate(() => standIn.release());
    await expectStopped();

    for (const [event, message] of [
      ["nose", "nose button was pressed"],
      ["cliff", "reached an edge"],
    ]) {
      await drive("try: forward(500)\nexcept: sum(range(10**12))");
      await moving(true);
      await page.evaluate((event) => standIn.robot.feel(event), event);
      await says(message);
      await says("The program was stopped.");
      await expectStopped();
    }
    await page.evaluate(() => standIn.robot.feel("cliff", 0));

    await drive('setLights("red")\n1 / 0');
    await says("ZeroDivisionError");
    await expect.poll(async () => (await written()).at(-2)).toMatch(/^0302/);
    await expectStopped();

    await drive("runWheels(10, 10, 60)");
    await moving(true);
    await button(page, "Disconnect").click();
    await expectStopped();
    await page.waitForFunction(() => !standIn.gatt.connected);

    await connect();
    await drive("forward(500)");
    await moving(true);
    await page.goto(site.url);
    expect(await page.evaluate(() => sessionStorage.lastWritten)).toMatch(STOP);
  });

  test("on Pyodide a robot is driven, stalls and is stopped, and a turtle is clicked", async () => {
    await open(STAND_IN, "cpython");
    await typeInstead(page, "from rootRobot import *");
    await connect();
    await drive("import sys\nrepeat 2: left(9)\nprint(sys.implementation.name, getHeading())\nforward(500)");
    await expectOutput(page, "cpython 342.0\n");
    await expect.poll(async () => (await written()).at(-1)).toMatch(/^0108/);
    await page.evaluate(() => standIn.robot.feel("stall"));
    await button(page, "Go to line 5").waitFor();
    await says("motors is stuck");
    await expectStopped();
    await drive("repeat: runWheels(10, 5, 60)");
    await moving(true);
    await button(page, "Stop").click();
    await expectStopped();

    await run('from turtle import *\nonscreenclick(lambda x, y: dot(80, "red"))\ntitle("Ready")\ndone()');
    await says("Ready");
    await surface().click();
    await expectColour(420, 300, RED);
  });

  test("a robot that falls silent ends the program, and answers the next", async () => {
    await connected();
    await page.evaluate(() => void (standIn.mute = true));
    await drive("forward(1)");
    await says("did not answer in time");
    await expectStopped();
    await page.evaluate(() => void (standIn.mute = false));
    await drive('forward(1)\nprint("arrived")');
    await expectOutput(page, "arrived\n");
  });

  test("a robot that is not chosen, or will not connect, leaves the simulated one", async () => {
    await open(STAND_IN);
    await typeInstead(page, "from rootRobot import *");
    for (const [cancelChooser, message] of [
      [true, "No robot was chosen"],
      [false, "Could not connect"],
    ]) {
      await page.evaluate(
        (cancelChooser) => void Object.assign(standIn, { cancelChooser, failConnection: true }),
        cancelChooser,
      );
      await button(page, "Connect").click();
      await says(message);
    }
    await says("Simulated robot");
  });
});
