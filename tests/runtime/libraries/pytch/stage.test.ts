import { describe, expect, it } from "vitest";
import { bubbleCorner, watcherCorner } from "../../../../runtime/libraries/pytch/geometry.ts";
import { keysUsedBy } from "../../../../runtime/libraries/pytch/keys-used.ts";

describe("the keys that a program uses", () => {
  it("are those that it names", () => {
    const code = `
@pytch.when_key_pressed(" ")
def jump(self):
    self.say("x")
    # pytch.key_pressed("q")
    if pytch.key_pressed(keyname='ArrowUp') or pytch.key_is_pressed("a"): pass`;
    expect(keysUsedBy(code)).toEqual([" ", "ArrowUp", "a"]);
  });

  it("include any that it could be holding in a variable", () => {
    expect(keysUsedBy('for key in ["j", "k", "jump"]:\n    pytch.key_pressed(key)')).toEqual(["j", "k"]);
  });
});

describe("placing", () => {
  const look = { width: 40, height: 60, originX: 20, originY: 30 };
  const box = { width: 100, height: 20 };

  it("puts a bubble above its sprite, and never off the stage", () => {
    expect(bubbleCorner({ x: 240, y: 180, size: 2 }, look, box)).toEqual({ left: 190, top: 92 });
    expect(bubbleCorner({ x: 900, y: -50, size: 1 }, look, box)).toEqual({ left: 376, top: 4 });
  });

  it("holds a watcher to the edges that it was given", () => {
    expect(watcherCorner({ right: 236, bottom: -170 }, box)).toEqual({ left: 376, top: 330 });
    expect(watcherCorner({ left: 0, top: 0 }, box)).toEqual({ left: 240, top: 180 });
  });
});
