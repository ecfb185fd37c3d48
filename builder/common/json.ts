import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";

export function lineAt(text: string, offset: number): number {
  return text.slice(0, Math.max(0, offset)).split("\n").length;
}

/** Node gives no position for some mistakes, so this finds the shortest start of the text that is already wrong. */
function mistakeIn(json: string): number {
  const isWrong = (start: string): boolean => {
    try {
      JSON.parse(start);
      return false;
    } catch (error) {
      const { message } = error as SyntaxError;
      const position = /at position (\d+)/.exec(message)?.[1];
      return position ? Number(position) < start.length : !message.includes("end of JSON");
    }
  };
  let [sound, wrong] = [0, json.trimEnd().length];
  while (wrong - sound > 1) {
    const middle = (sound + wrong) >> 1;
    if (isWrong(json.slice(0, middle))) wrong = middle;
    else sound = middle;
  }
  return sound;
}

/** For JSON or YAML that was copied together with the Markdown fence around it. */
export function fenceHint(text: string): string | undefined {
  return /^```/m.test(text)
    ? "remove the lines that start with ```, which were copied with the example"
    : undefined;
}

/** Where and why `JSON.parse` refused a text. */
export function jsonMistake(json: string, file: string): Diagnostic {
  const at = mistakeIn(json);
  return {
    severity: "error",
    code: "bad-json",
    file,
    line: lineAt(json, at),
    message: `this is not valid JSON, at "${json.slice(at, at + 20).split("\n", 1)[0]}"`,
    hint:
      fenceHint(json) ??
      "JSON needs straight double quotes, commas between items but not after the last, and no comments",
  };
}
