import { starterCostume } from "../../runtime/media-formats/starter-costume.ts";
import { DEFAULT_ENGINE } from "../../runtime/contracts/engines.ts";
import { assetOf, fetchLibrary } from "../project-files/media-library.ts";
import { fetchAsset } from "../storage/site-files.ts";
import type { PageData } from "../../runtime/contracts/page-data.ts";
import type { ProjectStart } from "../storage/projects.ts";
import plain from "./templates/plain.py";
import pytch from "./templates/pytch.py";
import scripts from "./templates/scripts.py";
import turtle from "./templates/turtle.py";
import { t } from "../../locales/translate.ts";

export interface Template extends ProjectStart {
  readonly about: string;
}

const JAVASCRIPT = 'for (let count = 1; count <= 5; count++) {\n  console.log("Hello", count);\n}\n';
const WAT = `(module
  (import "env" "print" (func $print (param i32)))
  (func (export "main")
    (call $print (i32.mul (i32.const 6) (i32.const 7)))))
`;

type Kind = "pytch" | "scripts" | "turtle" | "python" | "pyodide" | "javascript" | "wat";

/** The plain program that each built-in engine starts with. */
const STARTERS = new Map<string, { kind: Kind; code: string }>([
  [DEFAULT_ENGINE, { kind: "python", code: plain }],
  ["pyodide", { kind: "pyodide", code: plain }],
  ["javascript", { kind: "javascript", code: JAVASCRIPT }],
  ["wat", { kind: "wat", code: WAT }],
]);

/** An engine of the site's own has no `kind`, and starts empty. */
function template(engine: string, kind?: Kind, code = ""): Template {
  const name = kind ? t(`projects.${kind}Name`) : engine;
  const about = kind ? t(`projects.${kind}About`) : t("projects.ownAbout", { engine });
  return { name, about, engine, programKind: kind === "scripts" ? "per-method" : "flat", code, assets: [] };
}

/** The ways to start a project with the engines that this site has. */
export function templatesOf({ engines }: PageData): Template[] {
  const python = [DEFAULT_ENGINE, "pyodide"].find((name) => engines.some((engine) => engine.name === name));
  return [
    ...(python === DEFAULT_ENGINE
      ? [template(python, "pytch", pytch), template(python, "scripts", scripts)]
      : []),
    ...(python ? [template(python, "turtle", turtle)] : []),
    ...engines.map(({ name }) => template(name, STARTERS.get(name)?.kind, STARTERS.get(name)?.code)),
  ];
}

/** Gives a template's sprite a costume from the library, so that it shows at once and a link can carry it. */
export async function withCostume(page: PageData, start: ProjectStart): Promise<ProjectStart> {
  if (!start.code.includes("Costumes = []")) return start;
  const costume = starterCostume(await fetchLibrary(page, "image").catch(() => []));
  if (!costume || !(await fetchAsset(page, assetOf(costume)).catch(() => undefined))) return start;
  const code = start.code.replace("Costumes = []", () => `Costumes = [${JSON.stringify(costume.name)}]`);
  return { ...start, code, assets: [assetOf(costume)] };
}
