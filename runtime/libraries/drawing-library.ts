import { gpanelServices } from "./gpanel/services.ts";
import type { PythonLibrary } from "../contracts/python-library.ts";
import { robotServices } from "./root-robot/services.ts";
import { turtleServices } from "./turtle/services/turtles.ts";
import { bitmapServices } from "./drawing/services/bitmaps.ts";
import { eventServices } from "./drawing/services/events.ts";
import { dialogAndToneServices } from "./drawing/services/dialogs-and-tones.ts";
import { surfaceServices } from "./drawing/services/surface.ts";
import { DrawingSession } from "./drawing/session.ts";

const SERVICES = [
  surfaceServices,
  eventServices,
  dialogAndToneServices,
  bitmapServices,
  turtleServices,
  gpanelServices,
  robotServices,
];

/** The services behind `gturtle`, `turtle`, `gpanel` and `rootRobot`, which draw on one surface. */
export const DRAWING_LIBRARY: PythonLibrary = {
  afterProgram: "_events",
  start(host) {
    const session = new DrawingSession(host);
    return {
      services: Object.assign({}, ...SERVICES.map((servicesOf) => servicesOf(session))),
      receive: (message) => session.receive(message),
      close: () => session.close(),
    };
  },
};
