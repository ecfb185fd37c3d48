import { posix } from "node:path";
import { kindOf } from "../../runtime/project-file/file-names.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import { imagePath } from "./links-and-images.ts";
import type { CheckedTutorial } from "./trials/checked-tutorial.ts";
import { SHORT_STRING } from "../../runtime/python-source/scanner.ts";

const STRING = new RegExp(SHORT_STRING, "g");
const SPEAKS_OF_SOUND = /\b(sounds|sons|Klänge|Geräusche|Töne)[ .,]/i;
const PLACEHOLDER = /\$?\{[^{}]*\}|%[-0-9.]*[dis]/;

/** Whether `name` could come from a string such as `f"digit-{n}.png"`, `"digit-%d.png"` or `".png"`. */
function couldSpell(text: string, name: string): boolean {
  const parts = text.split(PLACEHOLDER);
  if (parts.length === 1) return text.endsWith(name) || (/^\W/.test(text) && name.endsWith(text));
  const [first = "", last = ""] = [parts[0], parts.at(-1)];
  return (
    last.includes(".") &&
    name.startsWith(first) &&
    name.endsWith(last) &&
    parts.every((part) => name.includes(part))
  );
}

/** Assets that no step's code names and that the text neither shows nor mentions. */
export function unusedAssets({ bundle, course }: CheckedTutorial): Diagnostic[] {
  const versions = [course.initialCode, course.finalCode, ...course.steps.map(({ after }) => after)];
  const lines = new Set(versions.flatMap((code) => code.normalize().split("\n")));
  const strings = [...lines].flatMap((line) => line.match(STRING) ?? []).map((text) => text.slice(1, -1));
  const linked = new Set([
    ...bundle.outline.images.map(({ src }) => imagePath(src)),
    ...bundle.outline.links.map(({ href }) => imagePath(href)),
  ]);
  const html = new TextDecoder().decode(bundle.files.get("tutorial.html"));
  // These are offered in the media library for the learner to choose from, and every stage starts out white.
  const offered = [
    "solid-white.png",
    ...(bundle.metadata.groupedProjectAssets ?? []).flatMap(({ assets }) => assets),
  ];

  // If the text mentions sounds and the program uses none, they are there for the learner to add.
  const soundsAreSpare = SPEAKS_OF_SOUND.test(html) && !strings.some((text) => kindOf(text) === "sound");

  function isUsed(path: string): boolean {
    if (linked.has(path)) return true;
    if (!path.startsWith("project-assets/")) return !path.startsWith("tutorial-assets/");
    const name = posix.basename(path);
    if (soundsAreSpare && kindOf(name) === "sound") return true;
    const mentions = html.split(name).length - html.split(`asset-filename">${name}`).length;
    return mentions > 0 || [...offered, ...strings].some((text) => couldSpell(text, name));
  }

  return [...bundle.files.keys()]
    .filter((path) => !isUsed(path))
    .map((path) => ({
      severity: "warning",
      code: "unused-asset",
      file: `${course.name}/${path}`,
      message: "neither the code nor the text uses this file",
      hint: "remove it or, if it is there for the learner's own ideas, name it in the text",
    }));
}
