// node bench/lint.js: how long the editor waits for the mistakes in a 500-line program.
import { build } from "esbuild";
import { fileURLToPath } from "node:url";
import { judge, median } from "./measure.js";

const { outputFiles } = await build({
  entryPoints: [fileURLToPath(new URL("../runtime/diagnostics/lint.ts", import.meta.url))],
  bundle: true,
  write: false,
  format: "esm",
  loader: { ".py": "text" },
});
const { lintPython } = await import(
  `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`
);

const sprite = (n) => `class Rock${n}(pytch.Sprite):
    Costumes = ["rock.png", ("hit", "rock-hit.png", 24, 24)]

    @pytch.when_I_receive("level-${n}")
    def fall(self):
        self.speed = random.uniform(1.5, ${n} + 2)
        self.go_to_xy(random.randint(-220, 220), 180)
        while self.y_position > -180 and not self.touching(Rock0):
            self.change_y(-self.speed)  # downwards
            if pytch.key_pressed("a") or self.size == 2:
                self.say(f"Rock {self.speed:.1f}")
            elif self.x_position in [x * 2 for x in range(10)]:
                self.switch_costume("hit")
        self.hide()

    @pytch.when_this_sprite_clicked
    def burst(self):
        points = {"small": 1, "large": 5}
        pytch.broadcast("score-" + str(points["small"]))
`;
const sound = `import pytch\nimport random\n${Array.from({ length: 25 }, (_, n) => sprite(n)).join("\n")}`;
const broken = sound.replaceAll("size == 2", "size = 2").replaceAll("self.hide()", "self.hide(");

for (const [label, code, mistakes] of [
  ["without mistakes", sound, 0],
  ["with 50 mistakes", broken, 50],
]) {
  const times = Array.from({ length: 41 }, (_, run) => {
    const start = performance.now();
    const { length } = lintPython(`${code}# ${run}\n`);
    if (length !== mistakes) throw new Error(`found ${length} problems ${label}`);
    return performance.now() - start;
  });
  judge(`${code.split("\n").length - 1} lines ${label}, median`, median(times), " ms", { atMost: 20 });
  console.log(`  the first call took ${times[0].toFixed(2)} ms`);
}
