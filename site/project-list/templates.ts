import { starterCostume } from "../../runtime/media-formats/starter-costume.ts";
import { DEFAULT_ENGINE, type EngineInfo } from "../../runtime/contracts/engines.ts";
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

function template(kind: Kind, engine: string, code: string): Template {
  const programKind = kind === "scripts" ? "per-method" : "flat";
  return {
    name: t(`projects.${kind}Name`),
    about: t(`projects.${kind}About`),
    engine,
    programKind,
    code,
    assets: [],
  };
}

function templatesFor({ name: engine }: EngineInfo): Template[] {
  switch (engine) {
    case DEFAULT_ENGINE:
      return [template("python", engine, plain)];
    case "pyodide":
      return [template("pyodide", engine, plain)];
    case "javascript":
      return [template("javascript", engine, JAVASCRIPT)];
    case "wat":
      return [template("wat", engine, WAT)];
    default:
      return [
        {
          name: engine,
          about: t("projects.ownAbout", { engine }),
          engine,
          programKind: "flat",
          code: "",
          assets: [],
        },
      ];
  }
}

/** The ways to start a project with the engines that this site has. */
export function templatesOf({ engines }: PageData): Template[] {
  const python = [DEFAULT_ENGINE, "pyodide"].find((name) => engines.some((engine) => engine.name === name));
  return [
    ...(python === DEFAULT_ENGINE
      ? [template("pytch", python, pytch), template("scripts", python, scripts)]
      : []),
    ...(python ? [template("turtle", python, turtle)] : []),
    ...engines.flatMap(templatesFor),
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
