import _colours from "./drawing/python/_colours.py";
import _dialogs from "./drawing/python/_dialogs.py";
import _events from "./drawing/python/_events.py";
import _fonts from "./drawing/python/_fonts.py";
import _keys from "./drawing/python/_keys.py";
import _names from "./drawing/python/_names.py";
import _points from "./drawing/python/_points.py";
import _window from "./drawing/python/_window.py";
import { MODULES_NOT_OFFERED } from "./drawing/may-draw.ts";
import notOffered from "./drawing/python/not_offered.py";
import _gpanel_bitmaps from "./gpanel/python/_gpanel_bitmaps.py";
import _gpanel_diagrams from "./gpanel/python/_gpanel_diagrams.py";
import _gpanel_figures from "./gpanel/python/_gpanel_figures.py";
import gpanel from "./gpanel/python/gpanel.py";
import rootRobot from "./root-robot/rootRobot.py";
import _gturtle_turtle from "./turtle/python/_gturtle_turtle.py";
import _turtle_bindings from "./turtle/python/_turtle_bindings.py";
import _turtle_moves from "./turtle/python/_turtle_moves.py";
import _turtle_pen from "./turtle/python/_turtle_pen.py";
import _turtle_screen from "./turtle/python/_turtle_screen.py";
import _turtle_turtle from "./turtle/python/_turtle_turtle.py";
import _turtle_vector from "./turtle/python/_turtle_vector.py";
import gturtle from "./turtle/python/gturtle.py";
import turtle from "./turtle/python/turtle.py";

/** The modules that a learner imports, by name. After a change, renew public-names.json with `vitest -u`. */
export const PUBLIC_MODULES: Readonly<Record<string, string>> = { turtle, gturtle, gpanel, rootRobot };

/** The source of each module that every Python engine offers, by name. */
export const LIBRARY_MODULES: Readonly<Record<string, string>> = {
  ...PUBLIC_MODULES,
  _colours,
  _dialogs,
  _events,
  _fonts,
  _keys,
  _names,
  _points,
  _window,
  _gpanel_bitmaps,
  _gpanel_diagrams,
  _gpanel_figures,
  _gturtle_turtle,
  _turtle_bindings,
  _turtle_moves,
  _turtle_pen,
  _turtle_screen,
  _turtle_turtle,
  _turtle_vector,
  ...Object.fromEntries(MODULES_NOT_OFFERED.map((name) => [name, notOffered])),
};
