import gpanelBitmaps from "./gpanel/python/_gpanel_bitmaps.py";
import gpanelDiagrams from "./gpanel/python/_gpanel_diagrams.py";
import gpanelFigures from "./gpanel/python/_gpanel_figures.py";
import gpanel from "./gpanel/python/gpanel.py";
import { gpanelServices } from "./gpanel/services.ts";
import type { PythonLibrary } from "../contracts/python-library.ts";
import rootRobot from "./root-robot/rootRobot.py";
import { robotServices } from "./root-robot/services.ts";
import gturtleTurtle from "./turtle/python/_gturtle_turtle.py";
import turtleBindings from "./turtle/python/_turtle_bindings.py";
import turtleMoves from "./turtle/python/_turtle_moves.py";
import turtlePen from "./turtle/python/_turtle_pen.py";
import turtleScreen from "./turtle/python/_turtle_screen.py";
import turtleTurtle from "./turtle/python/_turtle_turtle.py";
import turtleVector from "./turtle/python/_turtle_vector.py";
import gturtle from "./turtle/python/gturtle.py";
import turtle from "./turtle/python/turtle.py";
import { turtleServices } from "./turtle/services/turtles.ts";
import { markEndlessLoops } from "./drawing/endless-loops.ts";
import { panelFor } from "./drawing/panel.ts";
import colours from "./drawing/python/_colours.py";
import dialogs from "./drawing/python/_dialogs.py";
import events from "./drawing/python/_events.py";
import fonts from "./drawing/python/_fonts.py";
import keys from "./drawing/python/_keys.py";
import names from "./drawing/python/_names.py";
import points from "./drawing/python/_points.py";
import shared from "./drawing/python/_window.py";
import notOffered from "./drawing/python/not_offered.py";
import { rewriteRepeat } from "./drawing/repeat.ts";
import { bitmapServices } from "./drawing/services/bitmaps.ts";
import { eventServices } from "./drawing/services/events.ts";
import { learnerServices } from "./drawing/services/dialogs-and-tones.ts";
import { surfaceServices } from "./drawing/services/surface.ts";
import { Studio } from "./drawing/session.ts";

/** TigerJython's other modules, which GPanel's reference lists too. */
const MODULES_NOT_OFFERED = [
  "btcom",
  "fitter",
  "mqttclient",
  "paho",
  "paho.mqtt.client",
  "soundsystem",
  "tcpcom",
  "weather",
];

const SERVICES = [
  surfaceServices,
  eventServices,
  learnerServices,
  bitmapServices,
  turtleServices,
  gpanelServices,
  robotServices,
];

/** `gturtle`, `turtle`, `gpanel` and `rootRobot`, which draw on one surface. */
export const DRAWING_LIBRARY: PythonLibrary = {
  modules: {
    gturtle,
    turtle,
    gpanel,
    rootRobot,
    _colours: colours,
    _dialogs: dialogs,
    _events: events,
    _fonts: fonts,
    _keys: keys,
    _names: names,
    _points: points,
    _window: shared,
    _gturtle_turtle: gturtleTurtle,
    _turtle_bindings: turtleBindings,
    _turtle_moves: turtleMoves,
    _turtle_pen: turtlePen,
    _turtle_screen: turtleScreen,
    _turtle_turtle: turtleTurtle,
    _turtle_vector: turtleVector,
    _gpanel_bitmaps: gpanelBitmaps,
    _gpanel_diagrams: gpanelDiagrams,
    _gpanel_figures: gpanelFigures,
    ...Object.fromEntries(MODULES_NOT_OFFERED.map((name) => [name, notOffered])),
  },
  rewrite: (code) => (panelFor(code) ? markEndlessLoops(rewriteRepeat(code)) : code),
  afterProgram: "_events",
  start(host) {
    const studio = new Studio(host);
    return {
      services: Object.assign({}, ...SERVICES.map((servicesOf) => servicesOf(studio))),
      receive: (message) => studio.receive(message),
      close: () => studio.close(),
    };
  },
};
