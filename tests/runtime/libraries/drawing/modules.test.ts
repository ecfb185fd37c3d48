// The three drawing modules share one file so that each engine is started once.
import { describe, expect, test } from "vitest";
import { artist, PYTHONS } from "../../../support/drawing.ts";
import { plainPng } from "../../../support/images.ts";

const [WHITE, RED, BLUE] = [
  [255, 255, 255],
  [255, 0, 0],
  [0, 0, 255],
];
const GTURTLE = "from gturtle import *\n";
const GPANEL = "from gpanel import *\n";
const files = [
  { name: "red.png", bytes: await plainPng("red", 40, 20) },
  { name: "bad.png", bytes: Buffer.from("<svg/>") },
];

describe.each(PYTHONS)("on %s", (name) => {
  const { attempt, draw, shapes } = artist(name);
  const printed = async (code, options) => (await draw(code, options)).stdout;

  describe("gturtle", () => {
    test("moves, turns and knows where it is", async () => {
      const code = `${GTURTLE}makeTurtle()
forward(100); right(90); pushState(); penUp(); bk(30); penDown(); setPenColor("red"); setPenWidth(3); moveTo(-30, 0)
print(getPos(), heading(), towards(0, 0), distance([0, 40]))
popState(); setX(5); dot(10); label("a", 1, adjust="c")`;
      expect(await printed(code)).toBe("[-30.0, 0.0] 180.0 90.0 50.0\n");
      expect(await shapes(code)).toEqual([
        { kind: "line", start: [0, 0], end: [0, 100], length: 100, heading: 0, colour: "blue", pen: 1 },
        { kind: "line", start: [-30, 100], end: [-30, 0], length: 100, heading: 180, colour: "red", pen: 3 },
        { kind: "circle", centre: [5, 100], width: 10, height: 10, colour: "red", filled: true },
        { kind: "text", at: [5, 100], text: "a 1", colour: "red" },
      ]);
    });

    test("several turtles, arcs, fills, the eraser and wrapping", async () => {
      const { stdout, pixels, picture } = await draw(`${GTURTLE}frame = TurtleFrame("Two")
a = Turtle(frame, False); a.setFillColor("red"); a.startPath(); a.rightCircle(50); a.fillPath()
b = a.clone(); b.setPos(-200, 0); b.leftArc(40, 360); b.setFillColor(0, 0, 255); b.fill(-240, 0)
a.setPos(50, 30); a.penErase(); a.dot(10); print(a.getPixelColorStr())
b.wrap(); b.home(); b.forward(350); print(b.getPos()); frame.setStatusText("Done")`);
      const pixel = await pixels();
      expect(stdout).toBe("white\n[0.0, -250.0]\n");
      expect([pixel(450, 300), pixel(160, 300), pixel(450, 270), pixel(400, 590), pixel(400, 500)]).toEqual([
        RED,
        BLUE,
        WHITE,
        BLUE,
        WHITE,
      ]);
      expect(picture).toMatchObject({ overlay: [], scene: { title: "Two", status: { text: "Done" } } });
    });

    test("callbacks by name or by decorator take x and y, an event or nothing", async () => {
      const events = [
        { frame: 2, click: [10, 20] },
        { frame: 3, keyDown: "ArrowLeft" },
        { frame: 4, click: [999, 0] },
      ];
      const code = `${GTURTLE}@onMouseHit
def hit(x, y): print("hit", x, y, isLeftMouseButton())
def pressed(e): print("pressed", toTurtleX(e.getX()), e.y)
def key(code): print(code); wakeUp()
makeTurtle(mousePressed=pressed, mouseClicked=lambda: print("clicked"), keyPressed=key)
putSleep()
print("awake")`;
      expect(await printed(code, { events })).toBe("pressed 10 20\nhit 10 20 True\nclicked\n37\nawake\n");
    });

    test("mouseHitX ignores clicks while it is busy, and mouseHit saves them up", async () => {
      const events = [10, 20, 200].map((frame) => ({ frame, click: [frame, 0] }));
      const program = (event) =>
        `${GTURTLE}def slow(x, y):\n    delay(1000)\n    print(x)\nmakeTurtle(${event}=slow)`;
      expect(await printed(program("mouseHitX"), { events })).toBe("10\n200\n");
      expect(await printed(program("mouseHit"), { events })).toBe("10\n20\n200\n");
    });

    test.each([
      ['repeat 2:\n    repeat:\n        forward("far")', "TypeError", 4, 'not the text "far"'],
      ['setPenColor("bleu")', "ValueError", 2, 'did you mean "blue"'],
      ["makeTurtle(mouseHat=print)", "TypeError", 2, "mouseHat is not offered"],
      ["makeTurtle(mouseHit=None)", "TypeError", 2, "without brackets"],
      ["def f(x, y):\n    len()\nmakeTurtle(mouseHit=f)", "TypeError", 3, "len()"],
      ['setCustomCursor("sprites/rde.png")', "ValueError", 2, 'did you mean "red.png"'],
    ])("%j is an error at the learner's line", async (code, type, line, words) => {
      const { error } = await attempt(GTURTLE + code, { files, events: [{ frame: 1, click: [0, 0] }] });
      expect(error).toMatchObject({ type, line, message: expect.stringContaining(words) });
    });
  });

  describe("under a script", () => {
    test("an endless loop gets one lap a frame and meets its keys, however long the drawing before it", async () => {
      const code = `${GTURTLE}makeTurtle(keyPressed=lambda key: setHeading(90))\nrepeat 10: forward(0)\nrepeat:\n    forward(1)`;
      const lines = await shapes(code, { frames: 50, events: [{ frame: 21, keyDown: "a" }] });
      expect(lines.at(-1).end).toEqual([30, 20]);
    });

    test.each([
      "while not kbhit(): pass",
      "getKeyWait()",
      "while getKey() != 'q': delay(20)",
      "makeTurtle(keyPressed=print)\nwhile heading() >= 0: left(1)",
      "import time\nwhile True: time.sleep(1)",
    ])("%j ends cleanly", async (code) => {
      expect(await printed(`${GTURTLE}${code}\nprint("after")`, { frames: 60 })).toBe("");
    });

    test.each([
      "for i in range(300): delay(500)",
      "i = 0\nwhile i < 300:\n    i += 1\n    forward(500)\n    delay(500)",
    ])("%j runs to its end", async (code) => {
      expect(await printed(`${GTURTLE}${code}\nprint("after")`, { frames: 60 })).toBe("after\n");
    });
  });

  describe("turtle", () => {
    test("reports what CPython's own does", async () => {
      const code = `import turtle
from turtle import *
fd(100); lt(90); circle(50, 90); print(pos(), heading(), towards(50, 0), round(distance(50, 0)))
circle(-20, 180); print(pos(), heading(), pencolor(), speed(), isdown(), shape())
colormode(255); color((255, 0, 0), "blue"); print(color(), pensize())
t = turtle.Turtle(); t.goto((3, 4)); t.seth(-90); print(abs(t.pos()), t.pos() + Vec2D(1, 1), t.heading(), len(turtles()))
mode("logo"); t.right(30); print(t.heading(), t.pos())`;
      expect((await printed(code)).split("\n")).toEqual([
        "(50.00,50.00) 180.0 270.0 50",
        "(50.00,90.00) 0.0 black 3 True classic",
        "((255.0, 0.0, 0.0), 'blue') 1",
        "5.0 (4.00,5.00) 270.0 2",
        "30.0 (0.00,0.00)",
        "",
      ]);
    });

    test("a fill lies beneath its outline, and clear() takes away one turtle's drawing", async () => {
      const drawn = await shapes(`from turtle import *
other = Turtle(); other.forward(5); other.stamp(); other.write("x")
color("red", "gold"); begin_fill(); goto(10, 0); goto(10, 10); end_fill()
clearstamp(stamp()); other.clear(); done()`);
      expect(drawn).toMatchObject([
        {
          kind: "polygon",
          colour: "gold",
          points: [
            [0, 0],
            [10, 0],
            [10, 10],
          ],
        },
        { kind: "line", colour: "red" },
        { kind: "line" },
      ]);
    });

    test("keys, clicks and timers", async () => {
      const events = [
        { frame: 2, keyDown: "ArrowUp" },
        { frame: 3, keyUp: "ArrowUp" },
        { frame: 4, click: [90, 0] },
        { frame: 5, click: [0, 0] },
      ];
      const code = `from turtle import *
screen, t = Screen(), Turtle("square")
def tick():
    print("tick")
    screen.ontimer(tick, 400)
screen.onkey(lambda: print("old"), "Up"); screen.onkey(lambda: print("up"), "Up"); screen.onkeypress(lambda: print("any"))
screen.listen(); t.onclick(lambda x, y: print("turtle", x)); tick(); screen.mainloop()`;
      expect(await printed(code, { frames: 60, events })).toBe("tick\nany\nup\nturtle 0.0\ntick\ntick\n");
    });

    test("a subclass may use the turtle's names for values of its own", async () => {
      const code = `from turtle import Turtle
class Food(Turtle):
    def __init__(self, position):
        self.speed, self.color, self.width, self._id = 4, "red", 3, "food"
        super().__init__(shape="circle")
        self.goto(position)
        self.position, self.xcor = position, 1
    def __repr__(self): return "Food"
    def reset(self): raise NotImplementedError
food = Food((3, 4)); food.sety(-4); print(food, Turtle().distance(food), food.towards(3, 0))`;
      expect(await printed(code)).toBe("Food 5.0 90.0\n");
    });

    test("undo() takes back moves, marks and changes of the pen, one at a time", async () => {
      const code = `from turtle import *
other = Turtle()
fd(10); fd(10); other.bk(5); color("red", "gold"); begin_fill(); circle(20); end_fill(); write("a"); stamp(); penup(); penup(); lt(90)
print(undobufferentries())
repeat 8: undo()
print(pos(), heading(), color(), isdown())
t = Turtle(undobuffersize=2); t.up(); t.fd(1); t.fd(2); t.fd(4)
repeat 5: t.undo()
print(t.pos())`;
      expect(await printed(code)).toBe("9\n(10.00,0.00) 0.0 ('black', 'black') True\n(1.00,0.00)\n");
      expect((await shapes(code)).map(({ end }) => end.join())).toEqual(["10,0", "-5,0"]);
    });

    test("shapes of the program's own are stretched, tilted and stamped", async () => {
      const code = `from turtle import *
up(); begin_poly(); goto(5, 0); goto(0, 20); end_poly(); print(get_poly()); home()
flag = Shape("compound"); flag.addcomponent(get_poly(), "violet red", "navy blue"); addshape("flag", flag); shape("flag")
repeat 3: stamp()
clearstamps(-2); shapesize(2); tilt(90); stamp(); pen(resizemode="noresize", pensize=3); stamp(); print(tiltangle(), pen()["pensize"], shapesize())`;
      expect(await printed(code)).toBe("((0.00,0.00), (5.00,0.00), (0.00,20.00))\n90.0 3 (2, 2, 1)\n");
      const drawn = (await shapes(code)).map(({ colour, width, height }) => `${colour} ${width}x${height}`);
      expect(drawn).toEqual(
        ["20x5", "10x40", "20x5"].flatMap((size) => [`violetred ${size}`, `navy ${size}`]),
      );
    });

    test("takes fonts, sizes and colours as school books give them", async () => {
      const { picture, stdout } = await draw(`import turtle, colorsys
turtle.screensize(5000, 100)
for font in (20, "Verdana", ("Arial", 30), ("Arial", "9", "bold italic"), ("Arial", -9, ("bold",))): turtle.write("a", font=font)
for hue in (0, 0.25, 1.5): turtle.color(colorsys.hsv_to_rgb(hue, 1, 1)); print(turtle.pencolor())
print(colorsys.hls_to_rgb(0, 0.25, 1), colorsys.rgb_to_hsv(0, 0.5, 0.5), colorsys.rgb_to_hls(0, 0.5, 0.5))`);
      expect(picture.scene.width).toBe(2000);
      expect(picture.shapes.map(({ font }) => font.size * (font.bold ? -1 : 1))).toEqual([
        16, 16, 40, -12, -9,
      ]);
      expect(stdout).toBe(
        "(1.0, 0.0, 0.0)\n(0.5, 1.0, 0.0)\n(0.0, 1.0, 1.0)\n(0.5, 0.0, 0.0) (0.5, 1.0, 0.5) (0.5, 0.25, 1.0)\n",
      );
    });

    test("a game's own loop gets a frame of the script for each update()", async () => {
      const code = `from turtle import *
tracer(0); listen(); onkeypress(lambda: setheading(90), "Up")
while ycor() < 3 and xcor() < 99: update(); forward(1)
print(pos())`;
      expect(await printed(code, { events: [{ frame: 11, keyDown: "ArrowUp" }] })).toBe("(8.00,3.00)\n");
    });

    test("world coordinates and pictures", async () => {
      const { pixels } = await draw(
        `from turtle import *\nsetup(200, 100); bgpic("red.png"); setworldcoordinates(0, 0, 1, 1); ht(); goto(0.25, 0.75); dot(10, "blue")`,
        { files },
      );
      const pixel = await pixels();
      expect([pixel.width, pixel(100, 50), pixel(50, 25)]).toEqual([200, RED, BLUE]);
    });
  });

  describe("gpanel", () => {
    test("takes points in every form", async () => {
      const lines = await shapes(`${GPANEL}makeGPanel(-10, 10, -10, 10)
line(1, 2, 3, 4); line([1, 2], (3, 4)); line(1 + 2j, 3 + 4j); line([[1, 2], [3, 4]]); move(1 + 2j); draw([3, 4]); draw([(1, 2), (3, 4)])`);
      expect(lines).toMatchObject(Array(6).fill({ start: [1, 2], end: [3, 4] }));
      const areas = await shapes(`${GPANEL}xs, ys = [0, 1, 0], [0, 0, 1]; points = list(zip(xs, ys))
fillPolygon(xs, ys); fillPolygon([xs, ys]); fillPolygon(points); fillPolygon([0j, 1 + 0j, 1j]); fillTriangle(*points); fillTriangle(points); fillTriangle(0, 0, 1, 0, 0, 1)`);
      expect(areas).toMatchObject(
        Array(7).fill({
          points: [
            [0, 0],
            [1, 0],
            [0, 1],
          ],
        }),
      );
    });

    test("figures have their sizes in the window's coordinates", async () => {
      expect(
        await shapes(
          `${GPANEL}makeGPanel(0, 10, 0, 20); move(5, 5); circle(radius=2); fillEllipse(1, 2, 3, 4); fillRectangle(2, 4); fillArc(1, 0, 90); quadraticBezier(0, 0, 1, 2, 2, 0); text("hi")`,
        ),
      ).toMatchObject([
        { kind: "circle", centre: [5, 5], width: 4, height: 8, filled: false },
        { kind: "ellipse", centre: [1, 2], width: 6, height: 8, filled: true },
        { kind: "polygon", centre: [5, 5], width: 2, height: 4 },
        { kind: "arc", centre: [5.5, 6] },
        { kind: "curve", width: 2, height: 1 },
        { kind: "text", at: [5, 5] },
      ]);
    });

    test("colours in every form", async () => {
      const code = `${GPANEL}print(set([str(makeColor(value)) for value in ("7FFED4", 0x7FFED4, 8388564 - 256, (127, 254, 212), [0.498, 0.996, 0.83])]))
print(makeColor("red", 0.25), makeColor(1.0, 0, 0).red, makeColor(1, 0, 0).red, makeColor([0, 0, 9], alpha=0.0).alpha, makeColor("rainbow", 1) == "red")`;
      expect(await printed(code)).toBe("{'Color(127, 254, 212, 255)'}\nColor(255, 0, 0, 64) 255 1 0 True\n");
    });

    test("pixels: points, fills, XOR, the store and the background", async () => {
      const code = `${GPANEL}makeGPanel(Size(100, 50))
def at(x, y): print(getPixelColorStr(x, y), end=" ")
setColor("red"); point(0, 0); point(99, 49); at(0, 0); at(99, 49); at(98, 49); at(200, 0)
rectangle(10, 10, 30, 30); fill(20, 20, "black", "blue"); at(20, 20); fill([20, 20], "blue"); at(20, 20); at(40, 20)
storeGraphics(); setXORMode("white")
repeat 2: fillRectangle(0, 15, 50, 25); at(20, 20); at(40, 20)
bgColor("gold"); move(3, 3); erase(); at(20, 20); recallGraphics(); flattenGraphics(); at(20, 20); print(getPos(), toUserY(10), toWindowWidth(5))`;
      expect(await printed(code)).toBe(
        "red red white None white blue white lime red blue white gold blue (3, 3) 40 5.0\n",
      );
    });

    test("bitmaps", async () => {
      const { stdout, pixels, messages } = await draw(
        `${GPANEL}makeGPanel(0, 1000, 0, 1000)
bm = getImage("red.png"); image(bm, 0, 0); bm.setPixelColorStr(0, 0, "blue")
turned = scale(bm, 2, 90); save(turned, "out.png", "png")
print(turned.getWidth(), turned.getHeight(), getImage("out.png").getPixelColorStr(39, 0), getImage("red.png").getPixelColorStr([0, 0]), imageWidth("red.png"))
both = paste(GBitmap(50, 50), crop(bm, 0, 0, 2, 2), 10, 10)
print(both.getPixelColor(9, 9).alpha, floodFill(both, 11, 11, "red", "gold").getPixelColorStr(10, 11), readImage(imageToString(bm, "jpg")).getWidth(), getBitmap().getPixelColorStr(0, 499))`,
        { files },
      );
      expect(stdout).toBe("40 80 blue red 80.0\n0 gold 40 red\n");
      expect((await pixels())(0, 480)).toEqual(RED);
      expect(messages.find(({ type }) => type === "drawing-file").name).toBe("out.png");
    });

    test("keys are read once, and callbacks get the key as name and code", async () => {
      const events = [
        { frame: 2, keyDown: "a" },
        { frame: 9, keyDown: "ArrowUp" },
        { frame: 30, click: [0.5, 0.25] },
        { frame: 31, click: [0.5, 0.25] },
      ];
      const code = `${GPANEL}makeGPanel(mouseDoubleClicked=lambda x, y: print(x, y))
addKeyPressListener(lambda key: print(key, key == 38, key in ("a", "b")))
print(repr(getKey()), getKeyWait(), kbhit(), getKeyCodeWait(), getKeyCode(), isKeyPressed("A"), isKeyPressed(38), isKeyPressed("b"))`;
      expect(await printed(code, { events })).toBe(
        "a False True\nArrowUp True False\n'' a False 38 0 True True False\n0.5 0.25\n",
      );
    });

    test("dialogs take scripted answers, then standard input, and Cancel ends the program", async () => {
      const code = `${GPANEL}values = [inputInt("A"), input("B"), input("C"), askYesNo("D"), inputString("E", False)]\nmsgDlg(values, title="T")\ninputFloat("F")\nprint("after")`;
      const events = ["x", "7"].map((answer) => ({ frame: 1, answer }));
      expect(await printed(code, { events, input: ["1.5", "nan", "No"] })).toBe(
        "B C D E [7, 1.5, 'nan', False, None]\nF ",
      );
    });

    test("tones reach the page in order, but not without number", async () => {
      const code = `${GPANEL}playTone([("a'", 10), ("r", 5), 880], 20, instrument="harp", volume=10)\nrepeat 99: playTone(100, 60000, blocking=False)`;
      const { messages } = await draw(code, { script: undefined });
      const tones = messages.flatMap(({ tone }) => tone ?? []);
      expect(tones.slice(0, 2)).toEqual([
        { hertz: 440, milliseconds: 10, after: 0, instrument: "harp", volume: 0.1 },
        { hertz: 880, milliseconds: 20, after: 15, instrument: "harp", volume: 0.1 },
      ]);
      expect(tones).toHaveLength(2 + 16);
    });

    test("grids, graphs and geometry", async () => {
      const code = `${GPANEL}makeGPanel(-50, 450, -50, 450); drawGrid(0, 400, 0, 0.5, 2, 2, "gray"); DirectedEdge(Node([0, 200], "A"), Node([200, 200], "B"))
print(getDividingPoint(0j, 2 + 2j, 0.5), getHull([(0, 0), (1, 1), (2, 0), (1, 3)])[2], linfit([1, 2], [3, 5]))`;
      const drawn = await shapes(code);
      expect(drawn.flatMap(({ text }) => text ?? [])).toEqual([
        "0",
        "200",
        "400",
        "0.00",
        "0.25",
        "0.50",
        "A",
        "B",
      ]);
      expect(drawn.slice(-2)).toMatchObject([
        { kind: "polygon", points: { 0: [175, 200] } },
        { start: [25, 200], colour: "black" },
      ]);
      expect(await printed(code)).toBe("(1+1j) [(0, 0), (2, 0), (1, 3)] (2.0, 1.0)\n");
    });

    test("a grid's labels are plain numbers, outside it whichever way the axes run", async () => {
      const drawn = await shapes(
        `${GPANEL}makeGPanel(-5, 5, 0.0001, -0.0001); drawGrid(-4, 4, 0.0, 0.00004, 1, 1)`,
      );
      const labels = drawn.filter(({ text }) => text);
      expect(labels.map(({ text }) => text)).toEqual(["-4", "4", "0.00000", "0.00004"]);
      expect(labels[0].at[1]).toBeLessThan(0);
    });

    test.each([
      ["makeGPanel(0, 0, 0, 1)", "must be different"],
      ["makeGPanel(Size(99999, 1))", "from 1 to 2000"],
      ["import turtle; turtle.goto(5)", "needs two numbers"],
      ["circle(1, 2)", "takes a radius"],
      ["GBitmap(99999, 99999)", "a bitmap has from"],
      ['getImage("bad.png")', "is not a PNG"],
      ["GBitmap(2, 2).getPixelColor(2, 0)", "outside this bitmap"],
      ...[
        "showSimulationBar()",
        "makeGPanel(closeClicked=print)",
        "import fitter",
        'image("http://example.com/a.png", 0, 0)',
        'playTone(440, instrument="tuba")',
        "from turtle import *; shearfactor(1)",
      ].map((line) => [line, "not offered"]),
    ])("%s says why not", async (line, words) => {
      expect((await attempt(GPANEL + line, { files })).error).toMatchObject({
        line: 2,
        message: expect.stringContaining(words),
      });
    });
  });
});
