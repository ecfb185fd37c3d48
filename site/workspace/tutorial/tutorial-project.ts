import type { Course } from "../../../runtime/contracts/course.ts";
import { assetsOf } from "../../storage/site-files.ts";
import { newProject, sameWork, type Asset, type Project } from "../../storage/records.ts";

export function startOf(course: Course): Project {
  const supplied = { code: course.initialCode, assets: assetsOf(course) };
  const { title: name, engine, programKind } = course;
  return newProject({ name, engine, programKind, ...supplied, tutorial: { name: course.name, ...supplied } });
}

/**
 * The learner's work brought up to date with a redeployed tutorial, or `undefined` if that has not changed.
 * Untouched code and files are updated. Files that the tutorial dropped stay, since their code may use them.
 */
export function updatedFor(
  course: Course,
  project: Project,
): Pick<Project, "code" | "assets" | "tutorial" | "engine" | "programKind"> | undefined {
  const { tutorial, code, assets, engine, programKind } = startOf(course);
  const old = project.tutorial ?? { code: "", assets: [] };
  const sameKind = engine === project.engine && programKind === project.programKind;
  if (sameKind && sameWork(old, { code, assets })) return undefined;

  const named = (list: readonly Asset[], name: string): Asset | undefined =>
    list.find((asset) => asset.name === name);
  const followed = project.assets.map((asset) =>
    named(old.assets, asset.name)?.key === asset.key ? { ...asset, ...named(assets, asset.name) } : asset,
  );
  const added = assets.filter(({ name }) => !named(old.assets, name) && !named(project.assets, name));
  return {
    ...{ tutorial, engine, programKind },
    code: project.code === old.code ? code : project.code,
    assets: [...followed, ...added],
  };
}
