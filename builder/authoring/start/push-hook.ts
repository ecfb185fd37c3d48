// GitHub reads a push's workflows from the pushed commit, and pytch-build refuses a tutorial's branch that holds
// anything beside the tutorial's folder. So a git hook pushes a second branch, which does hold the workflow.
import type { Diagnostic } from "../../../runtime/contracts/diagnostic.ts";
import type { Location } from "../../git/locate.ts";
import { RECIPES_BRANCH } from "../../common/recipes-branch.ts";
import { activeHook, writeHook } from "../../git/hooks.ts";
import { SIGNAL_BRANCH, WORKFLOW_PATH } from "./workflow.ts";

const FIRST_LINES = "#!/bin/sh\n# Written by stepbook init, which replaces it each time.";

const SCRIPT = `${FIRST_LINES}
# When a tutorial is pushed, this pushes the branch ${SIGNAL_BRANCH} too, which starts ${WORKFLOW_PATH}.
# It never stops a push.
remote=$1
tutorials=
while read -r _ commit ref _; do
  case $ref in
    # That push starts the workflow by itself.
    refs/heads/${RECIPES_BRANCH}) exit 0 ;;
    refs/heads/*)
      if git ls-tree -r -z --full-tree --name-only "$commit" 2>/dev/null | tr '\\0' '\\n' | grep -qi '^[^/]*/tutorial\\.md$'; then
        tutorials="$tutorials$commit $ref
"
      fi ;;
  esac
done
[ -n "$tutorials" ] || exit 0

recipes=$(git rev-parse --quiet --verify "refs/remotes/$remote/${RECIPES_BRANCH}") || {
  echo "stepbook: to publish, push ${RECIPES_BRANCH} too. On GitHub, make it the default branch." >&2
  exit 0
}
git cat-file blob "$recipes:${WORKFLOW_PATH}" 2>/dev/null | grep -q ${SIGNAL_BRANCH} || exit 0
if [ -n "$(git rev-list -1 "$recipes..refs/heads/${RECIPES_BRANCH}" 2>/dev/null)" ]; then
  echo "stepbook: ${RECIPES_BRANCH} has changes that are not pushed. A new tutorial shows only once they are." >&2
fi

if signal=$(printf 'Publish the tutorials\\n\\n%s' "$tutorials" | git commit-tree -p "$recipes" "$recipes^{tree}") &&
  git push --quiet --no-verify "$remote" "+$signal:refs/heads/${SIGNAL_BRANCH}" </dev/null; then
  echo "stepbook: the site will be published after this push." >&2
else
  echo "stepbook: publishing could not be started. Press Run workflow on GitHub's Actions tab." >&2
fi
exit 0
`;

/** The name of the script where the author's own hook has to call it. */
const FALLBACK_NAME = "pre-push.stepbook";

export async function hasPushHook(location: Location): Promise<boolean> {
  const { script = "" } = await activeHook(location, "pre-push");
  return script.startsWith(FIRST_LINES) || script.includes(FALLBACK_NAME);
}

/** Makes pushes from this clone publish. A hook of the author's own is left as it is. */
export async function installPushHook(location: Location): Promise<Diagnostic[]> {
  const { path, script, isLocal } = await activeHook(location, "pre-push");
  const isFree = isLocal && (script === undefined || script.startsWith(FIRST_LINES));
  writeHook(location, isFree ? "pre-push" : FALLBACK_NAME, SCRIPT);
  if (await hasPushHook(location)) return [];
  const message = "this hook is not Stepbook's to change, so pushing a tutorial will not publish it";
  const hint = `have it run "$(git rev-parse --git-common-dir)/hooks/${FALLBACK_NAME}" "$@", with the hook's own input`;
  return [{ severity: "warning", code: "own-push-hook", file: path, message, hint }];
}
