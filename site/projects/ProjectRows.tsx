import type { JSX } from "preact";
import type { PageData } from "../page-data.ts";
import { readProgress } from "../storage/progress.ts";
import type { Project } from "../storage/records.ts";
import { momentOf } from "../workspace/controls/moment.ts";
import { addressOf } from "./shelf.ts";
import { t } from "./text.ts";

interface RowsProps {
  readonly page: PageData;
  readonly title: string;
  readonly projects: readonly Project[];
  actions(project: Project): JSX.Element;
}

function placeOf(page: PageData, project: Project): string {
  if (!project.tutorial) return addressOf(project);
  const chapter = readProgress(page).get(project.tutorial.name)?.chapter;
  return `${page.base}learn/${encodeURIComponent(project.tutorial.name)}/${chapter ? `${chapter}/` : ""}`;
}

export function ProjectRows({ page, title, projects, actions }: RowsProps): JSX.Element | null {
  if (projects.length === 0) return null;
  return (
    <section aria-label={title}>
      <h2>{title}</h2>
      <ul class="project-rows card">
        {projects.map((project) => (
          <li key={project.id}>
            <a href={placeOf(page, project)}>
              <strong>{project.name}</strong>{" "}
              <span class="aside">{t("changed", { time: momentOf(project.changedAt) })}</span>
            </a>
            <div class="button-row">{actions(project)}</div>
          </li>
        ))}
      </ul>
    </section>
  );
}
