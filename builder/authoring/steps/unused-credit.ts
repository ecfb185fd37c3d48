import { posix } from "node:path";
import { loadConfigFor } from "../../config/load.ts";
import type { Diagnostic } from "../../../runtime/contracts/diagnostic.ts";
import type { Repository } from "../../git/repository.ts";
import { creditCommand } from "../../history/later-credits.ts";
import { ProjectHistory } from "../../history/project-history.ts";
import { noting } from "../../common/faults.ts";

async function uncreditedAt(repository: Repository, tip: string): Promise<string[]> {
  const { engines } = await loadConfigFor(repository);
  const { tutorial, diagnostics } = await ProjectHistory.read(repository, tip, { engines });
  return diagnostics.flatMap(({ code, file }) =>
    code === "uncredited-asset" && file ? posix.relative(tutorial.name, file) : [],
  );
}

/** A warning for a `--credit` given with a step that brings no assets. It was probably meant for earlier ones. */
export async function unusedCredit(
  repository: Repository,
  tip: string,
  credit: string,
): Promise<Diagnostic[]> {
  // Other faults of the tutorial are for `check` and `build` to report.
  const paths = (await noting([], {}, () => uncreditedAt(repository, tip))) ?? [];
  const hint =
    paths.length > 0
      ? `to credit what has no credit yet, run: ${creditCommand(paths.join(", "), credit)}`
      : "assets go in project-assets/ or tutorial-assets/; give --credit with the step that adds them";
  const message = "this step adds no assets, so its --credit was not used";
  return [{ severity: "warning", code: "unused-credit", message, hint }];
}
