import { splitName } from "../../runtime/project-file/file-names.ts";

const TAKES_LABEL =
  "(?:switch_costume|switch_backdrop|start_sound|play_sound_until_done)\\(\\s*(?:\\w+\\s*=\\s*)?";

const quoted = (text: string): string => `["']${text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")}["']`;

/** Code that names a file, and the costume or sound that takes its label from the file, by the new name. */
export function withRenamedFile(code: string, from: string, to: string): string {
  const replace = (text: string, before: string, old: string, now: string): string =>
    text.replace(
      new RegExp(`(${before})(${quoted(old)})`, "g"),
      (_, lead: string, [quote]: string) => `${lead}${quote}${now}${quote}`,
    );
  const [label, newLabel] = [splitName(from)[0], splitName(to)[0]];
  const labelledByHand = new RegExp(`\\(\\s*${quoted(label)}\\s*,`).test(code);
  const renamed = replace(code, "", from, to);
  return labelledByHand ? renamed : replace(renamed, TAKES_LABEL, label, newLabel);
}
