import { isAbsolute } from "node:path";
import { decodeText } from "../../../runtime/text/decode.ts";
import type { Diagnostic } from "../../../runtime/contracts/diagnostic.ts";
import type { Repository } from "../../git/repository.ts";
import { readCommittedFile } from "../../git/trees.ts";
import { RECIPES_BRANCH } from "../../common/recipes-branch.ts";
import { installed } from "../../common/installation.ts";
import { COPY_SPEC, COPY_VERSION_PATH } from "./packed-copy.ts";
import { hasPushHook, installPushHook } from "./push-hook.ts";
import { isRegistryName, packageIn, SIGNAL_BRANCH, WORKFLOW_PATH } from "./workflow.ts";

/** A file at the tip of `release-recipes`, or "" if there is none. */
export async function recipesText(repository: Repository, path: string): Promise<string> {
  const tip = await repository.resolve(RECIPES_BRANCH);
  const bytes = tip && (await readCommittedFile(repository, tip, path));
  return bytes ? decodeText(bytes) : "";
}

const UPGRADE = `run \`stepbook init --upgrade\`, then push ${RECIPES_BRANCH}`;

/** Reasons why a push would not publish the site, or would publish it with another Stepbook. */
export async function publishingAdvice(repository: Repository): Promise<Diagnostic[]> {
  const workflow = await recipesText(repository, WORKFLOW_PATH);
  const spec = packageIn(workflow);
  if (spec === undefined) return [];
  const place = {
    file: WORKFLOW_PATH,
    line: workflow.split("\n").findIndex((line) => packageIn(line) !== undefined) + 1,
  };
  if (isRegistryName(spec)) {
    const message = `this installs ${spec} from npm, where that name is not Stepbook's and could be anyone's code`;
    return [{ severity: "warning", code: "workflow-installs-from-npm", ...place, message, hint: UPGRADE }];
  }
  // The remaining checks apply to an author's clone, not to CI.
  if (process.env.GITHUB_ACTIONS) return [];
  const notes: Omit<Diagnostic, "severity">[] = [];
  if (
    spec === COPY_SPEC &&
    !(await recipesText(repository, COPY_VERSION_PATH)).includes(installed().buildId)
  ) {
    const message = "this publishes with another version of Stepbook than the one that you are running";
    notes.push({ code: "workflow-other-version", ...place, message, hint: `to use yours, ${UPGRADE}` });
  }
  if (!workflow.includes(SIGNAL_BRANCH)) {
    const message = "pushing a tutorial does not start this workflow";
    notes.push({ code: "workflow-outdated", file: WORKFLOW_PATH, message, hint: UPGRADE });
  } else if (!(await hasPushHook(repository))) {
    const message = "pushing a tutorial from this clone will not publish it";
    notes.push({ code: "no-push-hook", message, hint: "run `stepbook init` here once" });
  }
  return notes.map((note) => ({ severity: "note", ...note }));
}

function packageAdvice(spec: string, workflow: string): Diagnostic[] {
  if (packageIn(workflow) !== spec) {
    const message = "this is already there, so --package was not used";
    const hint = "add --upgrade to replace it";
    return [{ severity: "warning", code: "workflow-kept", file: WORKFLOW_PATH, message, hint }];
  }
  const hint = `for a copy of this Stepbook, run \`stepbook init --upgrade --package ${COPY_SPEC}\``;
  if (isAbsolute(spec) || /^(?:(?:git\+)?file:\/|(?:file:)?\.\.|~|git@|(?:git\+)?ssh:)/.test(spec)) {
    const message = `GitHub's machines probably cannot reach ${spec}`;
    return [{ severity: "warning", code: "unreachable-package", message, hint }];
  }
  if (!/^git(?:hub|lab|\+\w+)?:|\.git(?:#|$)/.test(spec) || /#[0-9a-f]{40}$/.test(spec)) return [];
  const message = `${spec} names no commit, so the Stepbook that publishes can change without notice`;
  return [{ severity: "note", code: "unpinned-package", message, hint: "end the URL with #COMMIT" }];
}

/** Installs the hook if the workflow listens for it. `spec` is the package that the author has just asked for. */
export async function publishFromClone(
  repository: Repository,
  spec: string | undefined,
): Promise<{ hooked: boolean; diagnostics: Diagnostic[] }> {
  const workflow = await recipesText(repository, WORKFLOW_PATH);
  const listens = workflow.includes(SIGNAL_BRANCH);
  const ofHook = listens ? await installPushHook(repository) : [];
  const advice = (await publishingAdvice(repository)).filter(({ code }) => code !== "no-push-hook");
  return {
    hooked: listens && ofHook.length === 0,
    diagnostics: [...(spec === undefined ? [] : packageAdvice(spec, workflow)), ...ofHook, ...advice],
  };
}
