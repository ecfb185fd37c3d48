/** Programs for silent.test.ts. `▸` marks the place to report, and a second string is the program after the fix. */
const indented = (code, by) => code.replace(/^(?=.)/gm, " ".repeat(by));
export const FLAG = "@pytch.when_green_flag_clicked\n";
export const UP = '@pytch.when_key_pressed("ArrowUp")\n';
export const RISE = "def rise(self):\n    self.change_y(9)\n";
export const CLOUD = "class Cloud(pytch.Sprite):\n    Costumes = []\n";
export const kite = (members, after = "") =>
  `import pytch\nclass Kite(pytch.Sprite):\n    Costumes = []\n${indented(members, 4)}${after}`;
export const script = (body, members = "", after = "") =>
  kite(`${FLAG}def go(self):\n${indented(body.replace(/\n?$/, "\n"), 4)}${members}`, after);
const inScript = (pairs) => pairs.map((pair) => [pair].flat().map((body) => script(body)));
const headed = (heading, body) => `import pytch\n${heading}\n${indented(body, 4)}`;
const asked = (...ends) => ends.map((end) => `guess = input()\n${end}`);
const hears = (message) => `@pytch.when_I_receive("${message}")\n${RISE}`;
const SHOW = "self.show()\n";

export const SILENT = {
  "nested-sprite": [
    [script(SHOW, `▸${CLOUD}`), script(SHOW, "", CLOUD)],
    [script(`${SHOW}▸${CLOUD}`), script(SHOW, "", CLOUD)],
    [
      script(`while True:\n    ${SHOW}${indented(`▸${CLOUD}`, 4)}`),
      script(`while True:\n    ${SHOW}`, "", CLOUD),
    ],
    [kite("▸class Sky(pytch.Stage):\n    pass\n"), kite("", "class Sky(pytch.Stage):\n    pass\n")],
    [kite("▸class Big(Kite):\n    pass\n"), kite("", "class Big(Kite):\n    pass\n")],
    [`${kite(`▸${CLOUD}`)}        a = """\n    b"""\n`, `${kite("", CLOUD)}    a = """\n    b"""\n`],
    kite(`▸${CLOUD}${FLAG}${RISE}`),
    headed("def main():", `▸${CLOUD}`),
  ],
  "nested-script": [
    [script(`${SHOW}▸${UP}${RISE}`), script(SHOW, UP + RISE)],
    [
      script(`while True:\n${indented(`${SHOW}▸${UP}${RISE}`, 4)}`),
      script(`while True:\n    ${SHOW}`, UP + RISE),
    ],
    script(`▸${UP}${RISE}`),
    script(`${SHOW}▸${UP}${RISE}${SHOW}`),
  ],
  "nested-method": [
    [script(`self.rise()\n▸${RISE}`), script("self.rise()", RISE)],
    [
      "class A:\n    def f(self):\n        pass\n        ▸def g(self): pass\nA().g()",
      "class A:\n    def f(self):\n        pass\n    def g(self): pass\nA().g()",
    ],
  ],
  "nested-definition": [
    [
      "def a():\n    print(1)\n    ▸def b():\n        print(2)\na()\nb()",
      "def a():\n    print(1)\ndef b():\n    print(2)\na()\nb()",
    ],
    "def a():\n    ▸class B: pass\n    print(1)\na()\nB()",
  ],
  "call-inside-itself": [["def hop():\n    print(1)\n    ▸hop()", "def hop():\n    print(1)\nhop()"]],
  "after-endless-loop": [script(`while True:\n    ${SHOW}▸self.hide()`)],
  "result-is-none": [
    ["pets = [2, 1]\n▸pets = pets.sort()", "pets = [2, 1]\npets.sort()"],
    ['pets = []\n▸pets = pets.append("cat")', 'pets = []\npets.append("cat")'],
  ],
  "not-called": [
    script("if ▸self.touching:\n    self.hide()"),
    ["def won(): return 1\nif ▸won: print(1)", "def won(): return 1\nif won(): print(1)"],
  ],
  "script-outside-class": [
    [kite("", `▸${FLAG}${RISE}`), kite(FLAG + RISE)],
    [kite("", `▸${UP}${FLAG}${RISE}`), kite(UP + FLAG + RISE)],
    `import pytch\n▸${FLAG}def go():\n    print(1)\n`,
    `import pytch\n▸${FLAG}${RISE}${CLOUD}`,
  ],
  "method-outside-class": [[script("self.rise()", "", `▸${RISE}`), script("self.rise()", RISE)]],
  "stray-asset-list": [
    [kite("", "▸Sounds = []\n"), kite("Sounds = []\n")],
    script('▸Sounds = ["pop.mp3"]'),
    `import pytch\n▸Sounds = []\n${CLOUD}`,
  ],
  "self-outside-method": [
    kite(`▸${SHOW}${SHOW}`),
    kite("", `▸${SHOW}`),
    script(SHOW, "if ▸self.size:\n    pass\n"),
  ],
  "missing-base": [
    ...[
      "class Kite:",
      "class Kite():",
      "class Kite(object):",
      "class Kite(pytch):",
      "class Kite(pytch.sprite):",
      "def Kite():",
    ].map((line) =>
      [`▸${line}`, "class Kite(pytch.Sprite):"].map((start) =>
        headed(start, `Costumes = []\n${FLAG}${RISE}`),
      ),
    ),
    ["▸class Kite:", "class Kite(pytch.Sprite):"].map((start) => headed(start, UP + RISE)),
    ["▸class Sky:", "class Sky(pytch.Stage):"].map((start) => headed(start, "Backdrops = []\n")),
  ],
  "hat-without-at": [
    ...[
      "pytch.when_green_flag_clicked",
      "pytch.when_green_flag_clicked()",
      "when_green_flag_clicked",
      "pytch.when_green_flag_click",
    ].map((line) => [kite(`▸${line}\n${RISE}`), kite(FLAG + RISE)]),
    [kite(`▸${UP.slice(1)}${RISE}`), kite(UP + RISE)],
    [kite(`▸${UP.slice(1)}${FLAG}${RISE}`), kite(UP + FLAG + RISE)],
    [kite(`▸${hears("go").slice(1)}`), kite(hears("go"))],
  ],
  "hat-as-command": inScript([`▸${UP.slice(1)}${SHOW}`, "if pytch.▸when_this_sprite_clicked:\n    pass"]),
  "hat-as-condition": inScript([
    ['if pytch.▸when_key_pressed("a"):\n    pass', 'if pytch.key_pressed("a"):\n    pass'],
  ]),
  "hat-as-name": [
    [
      kite("def ▸when_green_flag_clicked(self): pass\n"),
      kite(`${FLAG}def when_green_flag_clicked(self): pass\n`),
    ],
  ],
  "not-a-hat": [[kite(`@pytch.▸key_pressed("ArrowUp")\n${RISE}`), kite(UP + RISE)]],
  "defined-twice": [
    [script(SHOW, `${UP}def ▸go(self): pass\n`), script(SHOW, `${UP}def go2(self): pass\n`)],
    [kite("", "class ▸Kite(pytch.Sprite): pass\n"), kite("", "class Kite2(pytch.Sprite): pass\n")],
    script("self.rise()", `${RISE}def ▸rise(self): pass\n`),
    "def square(): pass\ndef star(): pass\ndef ▸square(): pass\nsquare()",
    "class Dog:\n    def bark(self): pass\n    def ▸bark(self, n): pass",
  ],
  "list-twice": [kite('▸Costumes = ["b.png"]\n')],
  "assignment-to-function": [
    ...inScript([
      ["▸self.set_size = 2", "self.set_size(2)"],
      ["▸self.set_size == 2", "self.set_size(2)"],
      ['▸self.say = ("Hi")', 'self.say("Hi")'],
      ["▸self.go_to_xy = 0, -9", "self.go_to_xy(0, -9)"],
      ["▸self.go_to_xy = (0, -9)", "self.go_to_xy(0, -9)"],
      ["▸self.change_x += 10", "self.change_x(10)"],
      ["▸self.hide = True", "self.hide()"],
      ["▸pytch.wait_seconds = 1", "pytch.wait_seconds(1)"],
      ["▸Kite.the_original().set_x = 1", "Kite.the_original().set_x(1)"],
      "▸self.show = False",
      "▸self.go_to_xy = 5",
      "▸self.change_x -= 10",
    ]),
    ['import turtle\n▸turtle.color = "red"', 'import turtle\nturtle.color("red")'],
    ["import turtle\nt = turtle.Turtle()\n▸t.speed = 5", "import turtle\nt = turtle.Turtle()\nt.speed(5)"],
    ["pets = []\n▸pets.append = 3", "pets = []\npets.append(3)"],
    ["import turtle as t\n▸t.forward = 9", "import turtle as t\nt.forward(9)"],
    "from turtle import *\n▸forward = 100\nforward(9)",
    ['▸print = "Hi"', 'print("Hi")'],
  ],
  "read-only": inScript([
    ["▸self.x_position = 9", "self.set_x(9)"],
    "▸self.y_position += 1",
    "▸self.size = 2",
  ]),
  "never-same-case": [asked('if guess.lower() == ▸"Paris": pass', 'if guess.lower() == "paris": pass')],
  "function-as-setting": [kite("▸set_size = 2\n")],
  "variable-hides-method": [script("self.▸rise = True\nself.rise()", RISE)],
  "method-hides-pytch": [kite(`${FLAG}def ▸hide(self):\n    self.hide()\n`)],
  "change-not-kept": [
    ...[
      ["n + 1", "n += 1"],
      ["n - 1", "n -= 1"],
      ["n * 2", "n *= 2"],
      ["n ++ 1", "n += 1"],
      ["n + len(s)", "n += len(s)"],
      ['s + "!"', 's += "!"'],
      ["-n", "n = -n"],
      ["int(s)", "s = int(s)"],
      ["round(n, 2)", "n = round(n, 2)"],
      ["s.upper()", "s = s.upper()"],
      ['s.replace("a", "b")', 's = s.replace("a", "b")'],
      ["not n"],
      ["n * n"],
      ["n + 2 * 3"],
    ].map((pair) => pair.map((line, at) => `n = 1\ns = input()\nif n: ${at ? "" : "▸"}${line}`)),
    ["d = [1]\n▸d[0] + 1", "d = [1]\nd[0] += 1"],
    ["n = 1\ndef f():\n    global n\n    ▸n + 1", "n = 1\ndef f():\n    global n\n    n += 1"],
    ...inScript([
      ["▸self.lives - 1", "self.lives -= 1"],
      ["▸self.x_position - 10", "self.change_x(-10)"],
    ]),
  ],
  "value-not-used": [
    "def add(a, b):\n    ▸a + b",
    "▸2 + 3",
    'name = input()\n▸"Hello " + name',
    "n = 1\n▸n > 3",
    "import random\n▸random.randint(1, 6)",
    '▸int(input("Age?"))',
    ...inScript(["▸self.touching(Kite)", "▸self.size * 2", "▸self.set_size + 1"]),
  ],
  "assignment-without-self": [
    ["▸lives = self.lives - 1", "self.lives = self.lives - 1"].map((line) => script(line, "lives = 3\n")),
  ],
  "assignment-without-global": ["over = False\ndef lose():\n    ▸over = True\nlose()\nprint(over)"],
  "answer-compared-with-number": [
    ...[
      "if ▸guess == 8: pass",
      "if 8 != ▸guess: pass",
      "if ▸guess > -8: pass",
      "print(▸guess == 2 * 4)",
      "if ▸guess in [1, 2]: pass",
      "if ▸guess not in range(9): pass",
      "n = len('a')\nwhile ▸guess != n:\n    guess = input()",
      "for i in range(3):\n    if ▸guess == i * 7: pass",
      "def f():\n    return ▸guess == 1",
      "if ▸guess == 1: pass\nguess = int(guess)",
    ].map((end) => asked(end, end.replace("▸guess", "int(guess)"))),
    ...[
      'def ask(question, right):\n    return ▸guess == right\nprint(ask("?", 8), ask("!", 2 + 2))',
      "def get():\n    return input()\nguess = get()\nif ▸guess == 8: pass",
    ].map((end) => asked(end, end.replace("▸guess", "int(guess)"))),
    ["▸n", "int(n)"].map((n) => `def check(n):\n    return ${n} == 8\nprint(check(input()))`),
    asked("if ▸guess * 2 == 8: pass", "if int(guess) * 2 == 8: pass"),
    asked("if ▸guess == 1.5: pass", "if float(guess) == 1.5: pass"),
    ["if ▸input() == 8: pass", "if int(input()) == 8: pass"],
    ["g = 0\nwhile ▸g != 7:\n    g = input().strip()", "g = 0\nwhile int(g) != 7:\n    g = input().strip()"],
    'g = ""\nwhile ▸g != 7:\n    g = input()',
    ...asked('if guess == "quit" or ▸guess == 8: pass'),
    ...inScript([
      ["▸self.a", "int(self.a)"].map((a) => `self.a = self.ask_and_wait("?")\nif ${a} == 8: pass`),
    ]),
  ],
  "number-compared-with-text": [
    ['n = int(input())\nif n == ▸"8": pass', "n = int(input())\nif n == 8: pass"],
    'n = int(input())\nif n == ▸"quit": pass',
  ],
  "message-not-received": [
    ['▸"Gust"', '"gust"'].map((message) =>
      script(`pytch.broadcast("gust")\npytch.broadcast(${message})`, hears("gust")),
    ),
    script('pytch.broadcast("gust")\npytch.broadcast_and_wait(▸"gsut")', hears("gust")),
  ],
  "message-not-sent": [
    ['▸"Game over"', '"game-over"'].map((message) =>
      script(
        'pytch.broadcast("game-over")',
        `${hears("game-over")}@pytch.when_I_receive(${message})\ndef end(self): pass\n`,
      ),
    ),
  ],
};

/** Neighbours of those mistakes that are right, or only unfinished. */
export const CORRECT = [
  headed("def make():", `${CLOUD}return Cloud\n`),
  headed("if True:", CLOUD),
  kite("class Mood:\n    HAPPY = 1\n"),
  script("def twice(n):\n    return n * 2\nprint(twice(1))"),
  `import pytch\n${FLAG}${RISE}class Kite(pytch.Sprite):\n    up = rise\n`,
  `${headed("class Rises:", FLAG + RISE)}class Kite(Rises, pytch.Sprite): pass\n`,
  kite(`${RISE}pytch.when_green_flag_clicked(rise)\n`),
  kite("", `class Big(Kite):\n${indented(FLAG + RISE, 4)}`),
  kite("", "Sounds = []\nprint(Sounds)\n"),
  kite("def show(self):\n    super().show()\n"),
  script(SHOW, "", `${CLOUD}    def go(self): pass\n`),
  "class A:\n    @property\n    def n(self): pass\n    @n.setter\n    def n(self, v): pass",
  "def f(): pass\nf()\ndef f(): pass\nf()",
  "if 1:\n    def f(): pass\nelse:\n    def f(): pass",
  ...inScript([
    "self.speed = 2",
    "self.say = print",
    "self.show = True\nif self.show: pass",
    "self.go = 1",
  ]).flat(),
  "class Door:\n    def f(self):\n        self.show = 1",
  "def a():\n    def b(): pass\n    return b\na()",
  "def down(n):\n    if n == 0: return\n    down(n - 1)",
  script("while True:\n    if self.x_position: break\nself.hide()"),
  'word = "a"\nword = word.replace("a", "b")',
  "def f(): pass\ndef g(h):\n    if h is not f: h()",
  "def f(callback=None):\n    if callback: callback()",
  "from turtle import *\nspeed = 5\nforward(speed)",
  "s = input()\ntry:\n    int(s)\nexcept ValueError:\n    pass",
  "n = 1\nn and print(n)\n[print(i) for i in range(n)]\n1 / 0",
  "import tkinter\nw = tkinter.Tk()\nw.lower()",
  'import turtle\nturtle.title("Stars")',
  script("self.size = 2", "size = 1\n"),
  "def round(n): print(n)\nround(1)",
  "n = 0\ndef f():\n    n = 1\n    print(n)\ndef g():\n    global n\n    n = 2\nprint(n)",
  ...asked(
    'if guess == "8": pass',
    "if int(guess) == 8 or len(guess) == 1: pass",
    "guess = int(guess)\nif guess == 8: pass",
    "if guess.isdigit():\n    guess = int(guess)\nif guess == 8: pass",
    'if guess == "":\n    guess = 0\nif guess == 0: pass',
    'def ask(right):\n    return guess == right\nprint(ask(8), ask("Paris"))',
    "def get():\n    return int(input())\nif get() == 8: pass",
    'if guess.lower() == "paris" or guess.upper() == "Y".upper(): pass',
    "def f(guess):\n    return guess == 8",
    "for guess in range(3):\n    if guess == 1: pass",
    "if guess.count('a') == 1 or guess in '123': pass",
    "def f():\n    global guess\n    guess = int(guess)\nf()\nif guess == 1: pass",
  ),
  "g = 0\nif len('a'):\n    g = input()\nif g == 0: pass",
  "from gpanel import *\nif input('?') == 8: pass",
  "def input(): return 8\nif input() == 8: pass",
  script('pytch.broadcast("later")', hears("gust")),
  script('pytch.broadcast("level-2")', hears("level-1")),
  script('pytch.broadcast("press-a")', hears("press-b")),
  script('pytch.broadcast("gust" + "s")', hears("gusts")),
];
