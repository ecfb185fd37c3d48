import type { JSX } from "preact";
import type { PageData } from "../../runtime/contracts/page-data.ts";
import { chapterUrl } from "../reader/chapter-text.ts";
import { chapterToContinue } from "../reader/chapter-to-continue.ts";
import { readProgress } from "../storage/progress.ts";
import type { Project } from "../storage/records.ts";
import { formatDateTime } from "../ui/date-time.ts";
import { tutorialOf } from "../storage/renamed-tutorials.ts";
import { addressOf } from "../storage/projects.ts";
import { t } from "../../locales/translate.ts";

interface RowsProps {
  readonly page: PageData;
  readonly title: string;
  readonly projects: readonly Project[];
  actions(project: Project): JSX.Element;
}

function ProjectLink({ page, project }: { page: PageData; project: Project }): JSX.Element {
  const name = tutorialOf(page, project);
  const course = page.courses?.find((listed) => listed.name === name);
  const progress = course && readProgress(page).get(course.name);
  // Work on a tutorial that is gone opens like a project of the learner's own.
  const href = course
    ? chapterUrl(course.name, progress ? chapterToContinue(course, progress) : 0, page.base)
    : addressOf(project);
  return (
    <a href={href}>
      <strong>{project.name}</strong>{" "}
      <span class="aside">
        {t("projects.changed", { time: formatDateTime(project.changedAt) })}
        {project.tutorial && !course && ` · ${t("projects.unpublished")}`}
      </span>
    </a>
  );
}

export function ProjectRows({ page, title, projects, actions }: RowsProps): JSX.Element | null {
  if (projects.length === 0) return null;
  return (
    <section aria-label={title}>
      <h2>{title}</h2>
      <ul class="project-rows card">
        {projects.map((project) => (
          <li key={project.id}>
            <ProjectLink page={page} project={project} />
            <div class="button-row">{actions(project)}</div>
          </li>
        ))}
      </ul>
    </section>
  );
}
