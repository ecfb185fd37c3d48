import { expect, test } from "vitest";
import { Inputs } from "../../../../runtime/libraries/drawing/inputs.ts";
import { Surface } from "../../../../runtime/libraries/drawing/surface/surface.ts";
import { ScriptedPace } from "../../../../runtime/libraries/drawing/time/scripted-pace.ts";

/** What a program that listens to `names` finds waiting after `[kind, x, button]`s on the surface's middle row. */
function heard(names, ...acts) {
  const inputs = new Inputs(new Surface(), new ScriptedPace(1, false));
  for (const name of names.split(" ")) inputs.listen(`mouse${name}`);
  for (const [kind, x, button = 0] of acts)
    inputs.receive({ kind, x: 400.5 + x, y: 300.5, button, modifiers: 0 });
  const waiting = [];
  while (inputs.pending) waiting.push(inputs.take([]).join(" ").slice("mouse".length));
  return waiting;
}

test("a drag keeps its button, reports only where it has got to, and is no click", () => {
  const acts = [
    ["enter", 0],
    ["move", 1],
    ["down", 1, 3],
    ["move", 9],
    ["move", 20],
    ["up", 20, 3],
    ["exit", 30],
  ];
  expect(heard("Entered Moved Pressed Dragged Released Clicked Exited", ...acts)).toEqual([
    "Entered 0 0 0",
    "Moved 1 0 0",
    "Pressed 1 0 3",
    "Dragged 20 0 3",
    "Released 20 0 3",
    "Exited 30 0 0",
  ]);
});

test("a finger that slips a little still clicks, and clicks that nothing takes do not pile up", () => {
  const tap = [
    ["down", 0, 1],
    ["up", 3, 1],
  ];
  expect(heard("Clicked", ...tap)).toEqual(["Clicked 3 0 1"]);
  expect(heard("Clicked", ...Array(1000).fill(tap).flat())).toHaveLength(256);
});
