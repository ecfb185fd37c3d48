import { contentOf, type Statement } from "./statement.ts";
import { leaf } from "./syntax.ts";

/** The program, one of its classes or one of its functions. These are compared one by one, in any order. */
export interface Scope {
  readonly name: string;
  readonly kind: "program" | "class" | "function" | "script";
  readonly heading?: Statement;
  /** Its decorators, its heading and its body, without the scopes in it. */
  readonly statements: Statement[];
  readonly scopes: Scope[];
  readonly line: number;
  lastLine: number;
}

const isHat = ({ role, words }: Statement): boolean =>
  role === "decorator" && words.some((word) => word.startsWith("when_"));

export function hatOf({ statements }: Scope): string | undefined {
  return statements.find(isHat)?.key;
}

/** What the script-by-script editor writes where the learner has written nothing. */
function isFiller({ words }: Statement): boolean {
  return /^(pass|(Costumes|Backdrops|Sounds)=\[\])$/.test(words.join(""));
}

/** In a per-method program the learner never sees the names of scripts, nor that of the stage's class. */
function scopeOf(heading: Statement, decorators: readonly Statement[], perMethod: boolean): Scope {
  const isScript = perMethod && decorators.some(isHat);
  const isStage = perMethod && heading.role === "class" && heading.words.slice(2).includes("Stage");
  if (isScript || isStage) Object.assign(heading, contentOf(leaf("", heading.role ?? "")));
  return {
    name: isStage ? "the stage" : (heading.name ?? ""),
    kind: isScript ? "script" : heading.role === "class" ? "class" : "function",
    heading,
    statements: [...decorators, heading],
    scopes: [],
    line: (decorators[0] ?? heading).line,
    lastLine: heading.lastLine,
  };
}

export function outlineOf(statements: readonly Statement[], perMethod: boolean): Scope {
  const program: Scope = { name: "", kind: "program", statements: [], scopes: [], line: 1, lastLine: 0 };
  const pathTo = new Map<Statement | undefined, Scope[]>();
  statements.forEach((statement, index) => {
    const path = pathTo.get(statement.parent) ?? [program];
    const scope = path.at(-1) ?? program;
    pathTo.set(statement, path);
    for (const around of path) around.lastLine = Math.max(around.lastLine, statement.lastLine);
    const holdsScopes = scope.kind === "program" || scope.kind === "class";
    if (statement.name !== undefined && holdsScopes && statement.parent === scope.heading) {
      let first = index;
      const decorates = (each?: Statement): boolean =>
        each?.role === "decorator" && each.parent === scope.heading;
      while (decorates(statements[first - 1])) first--;
      const inner = scopeOf(
        statement,
        scope.statements.splice(scope.statements.length - index + first),
        perMethod,
      );
      scope.scopes.push(inner);
      pathTo.set(statement, [...path, inner]);
    } else if (!perMethod || !isFiller(statement)) scope.statements.push(statement);
  });
  return program;
}
