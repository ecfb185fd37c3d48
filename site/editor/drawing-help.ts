import colours from "../../runtime/libraries/drawing/python/_colours.py";
import dialogs from "../../runtime/libraries/drawing/python/_dialogs.py";
import events from "../../runtime/libraries/drawing/python/_events.py";
import fonts from "../../runtime/libraries/drawing/python/_fonts.py";
import keys from "../../runtime/libraries/drawing/python/_keys.py";
import shared from "../../runtime/libraries/drawing/python/_window.py";
import gpanelBitmaps from "../../runtime/libraries/gpanel/python/_gpanel_bitmaps.py";
import gpanelDiagrams from "../../runtime/libraries/gpanel/python/_gpanel_diagrams.py";
import gpanelFigures from "../../runtime/libraries/gpanel/python/_gpanel_figures.py";
import gpanel from "../../runtime/libraries/gpanel/python/gpanel.py";
import rootRobot from "../../runtime/libraries/root-robot/rootRobot.py";
import gturtleTurtle from "../../runtime/libraries/turtle/python/_gturtle_turtle.py";
import turtleMoves from "../../runtime/libraries/turtle/python/_turtle_moves.py";
import turtlePen from "../../runtime/libraries/turtle/python/_turtle_pen.py";
import turtleScreen from "../../runtime/libraries/turtle/python/_turtle_screen.py";
import turtleTurtle from "../../runtime/libraries/turtle/python/_turtle_turtle.py";
import gturtle from "../../runtime/libraries/turtle/python/gturtle.py";

const COMMON = [colours, dialogs, events, fonts, keys, shared];

/** The files that define each module's functions. A later definition of a name overrides an earlier one. */
const SOURCES = new Map([
  ["turtle", [turtleScreen, turtleMoves, turtlePen, turtleTurtle]],
  ["gturtle", [...COMMON, gturtle, gturtleTurtle]],
  ["gpanel", [...COMMON, gpanelBitmaps, gpanelDiagrams, gpanelFigures, gpanel]],
  ["rootRobot", [rootRobot]],
]);

const DOCUMENTED = /^ *def ([a-z]\w*)\((?:self(?:, )?)?(.*)\):\n *"""([^]*?)"""/gim;
const SHORT_NAME = /^ *((?:\w+ = )+)(\w+)$/gm;

/** The parameters and docstring of each of a drawing module's functions. */
function drawingHelp(module: string): Map<string, { suffix: string; doc: string }> {
  const source = SOURCES.get(module)?.join("\n") ?? "";
  const help = new Map<string, { suffix: string; doc: string }>();
  for (const [, name = "", parameters, doc = ""] of source.matchAll(DOCUMENTED)) {
    help.set(name, { suffix: `(${parameters})`, doc: doc.replace(/\s+/g, " ").trim() });
  }
  for (const [, names = "", original = ""] of source.matchAll(SHORT_NAME)) {
    const entry = help.get(original);
    if (entry) for (const name of names.split(" = ")) help.set(name, help.get(name) ?? entry);
  }
  return help;
}

export function withDrawingHelp<T extends { name: string; module?: string }>(suggestions: readonly T[]): T[] {
  const modules = new Set(suggestions.map(({ module }) => module));
  const help = new Map([...modules].map((module) => [module, drawingHelp(module ?? "")]));
  return suggestions.map((suggestion) => ({
    ...help.get(suggestion.module)?.get(suggestion.name),
    ...suggestion,
  }));
}
