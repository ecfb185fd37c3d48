/** TigerJython's other modules, which GPanel's reference lists too. */
export const MODULES_NOT_OFFERED = [
  "btcom",
  "fitter",
  "mqttclient",
  "paho",
  "paho.mqtt.client",
  "soundsystem",
  "tcpcom",
  "weather",
];

/** The public modules of modules.ts, and the underscore that starts each private one. */
const MODULE = new RegExp(`turtle|gpanel|rootRobot|\\b_|${MODULES_NOT_OFFERED.join("|")}`);

/**
 * Whether a program, or the exercise's check that runs it, may need the drawing modules. It errs towards yes, which
 * costs only a download.
 */
export function mayDraw(code: string, check = ""): boolean {
  const text = `${code}\n${check}`.replace(/\\\r?\n/g, " ");
  if (text.includes("__import__") || check.includes("drawing")) return true;
  return text.split("\n").some((line) => /\bimport\b/.test(line) && MODULE.test(line));
}
