import { ProjectError } from "../../runtime/project-file/project-error.ts";
import type { PageData } from "../../runtime/contracts/page-data.ts";
import { NewerVersionError } from "../storage/records.ts";
import { t as workspaceText } from "../workspace/text.ts";
import { t } from "./text.ts";

/** Why a project could not be opened or shared, in the learner's language. */
export function refusalOf(error: unknown, { language }: PageData): string {
  if (error instanceof ProjectError) return error.inLanguage(language);
  return error instanceof NewerVersionError ? workspaceText("storageNewer") : t("failed");
}
