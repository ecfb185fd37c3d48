import type { Script, Structure } from "../../runtime/per-method/structure.ts";
import { spliced } from "../../runtime/per-method/splices.ts";
import { isClosed } from "../../runtime/per-method/unfinished.ts";
import type { Fragment } from "../editor/program-config.ts";

/**
 * The program from `from` to `to`, with `pass` for each script that leaves something open, so that its mistake
 * is not reported again in the scripts below. Every line keeps its number.
 */
export function withoutUnfinished(code: string, { actors }: Structure, from = 0, to = code.length): string {
  const splices = actors.flatMap(({ scripts, bodyIndent }) =>
    scripts
      .filter(({ bodyRange, code: body }) => bodyRange.from >= from && bodyRange.to <= to && !isClosed(body))
      .map(({ bodyRange, code: body }) => ({
        from: bodyRange.from - from,
        to: bodyRange.to - from,
        insert: `${bodyIndent.repeat(2)}pass${body.replace(/[^\n]/g, "")}`,
      })),
  );
  return spliced(code.slice(from, to), ...splices);
}

export function fragmentOf(code: string, structure: Structure, script: Script, indent: string): Fragment {
  const { from, to } = script.bodyRange;
  const before = withoutUnfinished(code, structure, 0, from);
  const after = withoutUnfinished(code, structure, to + 1);
  return {
    before: before.endsWith("\n") ? before : `${before}\n`,
    // Blank out later triple-quoted strings: they would close one left open here and move the mistake there.
    after: isClosed(script.code) ? after : after.replace(/"""[^]*?"""|'''[^]*?'''/g, '""'),
    indent,
  };
}
