import { t, type KeyIn, type Translate, type Values } from "../../locales/translate.ts";

type ProjectFault = KeyIn<"zip">;

/** Why a zip or a share link was refused. `message` is in the page's language, or else in English. */
export class ProjectError extends Error {
  override readonly name = "ProjectError";

  constructor(
    readonly code: ProjectFault,
    private readonly values: Values = {},
  ) {
    super(t(`zip.${code}`, values));
  }

  inLanguage(translate: Translate): string {
    return translate(`zip.${this.code}`, this.values);
  }
}

/** Reads a learner's zip or link, where any error but a `ProjectError` means this fault. */
export function orFault<T>(code: ProjectFault, read: () => T, values?: Values): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof ProjectError ? error : new ProjectError(code, values);
  }
}
