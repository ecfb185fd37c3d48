import { ProjectError } from "../../runtime/project-file/project-error.ts";
import { NewerVersionError } from "../storage/records.ts";
import { t } from "../../locales/translate.ts";

/** Why a project could not be opened or shared, in the learner's language. */
export function errorMessageOf(error: unknown): string {
  if (error instanceof ProjectError) return error.message;
  return error instanceof NewerVersionError ? t("workspace.storageNewer") : t("projects.failed");
}
