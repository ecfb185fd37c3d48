import { useEffect, useMemo, useState } from "preact/hooks";
import { lintPython } from "../../runtime/diagnostics/lint.ts";
import { parseStructure } from "../../runtime/per-method/parser.ts";
import type { Actor } from "../../runtime/contracts/per-method.ts";
import { placeOf } from "../../runtime/per-method/place.ts";
import { isClosed } from "../../runtime/per-method/unfinished.ts";
import type { Session } from "../session/session.ts";
import { withoutUnfinished } from "./script-fragment.ts";

export interface Mistakes {
  /** The actors with a mistake in a script. */
  readonly actors: readonly Actor[];
  /** The line of the first mistake in code that no script shows. */
  readonly outside?: number;
}

const TYPING_PAUSE_MS = 900;

function mistakesIn(code: string, engine: string): Mistakes {
  const structure = parseStructure(code);
  const mistakes = lintPython(withoutUnfinished(code, structure), { engine })
    .filter(({ severity }) => severity === "error")
    .map(({ line }) => ({ line, place: placeOf(code, line) }));
  const unfinished = structure.actors.filter(({ scripts }) =>
    scripts.some((script) => !isClosed(script.code)),
  );
  return {
    actors: [
      ...unfinished.map(({ actor }) => actor),
      ...mistakes.flatMap(({ place }) => ("script" in place ? [place.actor] : [])),
    ],
    outside: mistakes.find(({ place }) => place.part === "other")?.line,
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
