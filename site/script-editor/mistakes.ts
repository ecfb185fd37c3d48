import { useEffect, useMemo, useState } from "preact/hooks";
import { lintPython } from "../../runtime/diagnostics/lint.ts";
import { parseStructure } from "../../runtime/per-method/parser.ts";
import type { Actor } from "../../runtime/contracts/per-method.ts";
import { placeOf, type Place } from "../../runtime/per-method/place.ts";
import { isClosed } from "../../runtime/per-method/unfinished.ts";
import { t } from "../../locales/translate.ts";
import type { Session } from "../session/session.ts";
import { withoutUnfinished } from "./script-fragment.ts";

export interface Mistakes {
  /** The actors with a mistake in a script. */
  readonly actors: readonly Actor[];
  /** The first mistake in a line that no script's editor shows, such as a hat. */
  readonly outside?: { readonly line: number; readonly text: string };
}

const TYPING_PAUSE_MS = 900;

function mistakesIn(code: string, engine: string): Mistakes {
  const structure = parseStructure(code);
  const mistakes = lintPython(withoutUnfinished(code, structure), { engine }).map(({ line, message }) => ({
    line,
    text: message.replaceAll("`", ""),
    place: placeOf(code, line),
  }));
  const first = (part: Place["part"]) => mistakes.find(({ place }) => place.part === part);
  const other = first("other");
  // A hat's mistake is often the other end of one in a script, which says it in a better place.
  const hat = first("script") ? undefined : first("hat");
  const unfinished = structure.actors.filter(({ scripts }) =>
    scripts.some((script) => !isClosed(script.code)),
  );
  return {
    actors: [
      ...unfinished.map(({ actor }) => actor),
      ...mistakes.flatMap(({ place }) => ("script" in place ? [place.actor] : [])),
    ],
    outside: other ? { line: other.line, text: `${t("scripts.mistakeOutside")} ${other.text}` } : hat,
  };
}

/** Where the program has mistakes, including the last run's error, so that hidden ones can be flagged. */
export function useMistakes(session: Session): Mistakes {
  const [found, setFound] = useState<Mistakes>({ actors: [] });
  const code = session.code.value;
  useEffect(() => {
    const timer = setTimeout(() => setFound(mistakesIn(code, session.engine.name)), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [code]);

  const problem = session.error.value && session.runs.problem.value;
  const failed = useMemo(() => {
    const place = problem?.line ? placeOf(problem.code, problem.line) : undefined;
    return place && "actor" in place ? [place.actor] : [];
  }, [problem]);
  return problem?.code === code ? { ...found, actors: [...found.actors, ...failed] } : found;
}
