// GitHub reads a push's workflows from the pushed commit, and pytch-build refuses a tutorial's branch that holds
// anything beside the tutorial's folder. So a git hook pushes a second branch, which does hold the workflow.
import { chmodSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Diagnostic } from "../../../runtime/contracts/diagnostic.ts";
import type { Location } from "../../git/locate.ts";
import { RECIPES_BRANCH } from "../../history/catalogue.ts";
import { tryGit } from "../../git/program.ts";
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

function textAt(path: string): string {
  return existsSync(path) ? readFileSync(path, "utf8") : "";
}

/** The hook that git runs, which `core.hooksPath` may put in a folder that other repositories share. */
async function activeHook({ commonDir, gitDir, workTree }: Location): Promise<string> {
  const folder = workTree ?? gitDir;
  const setting = (await tryGit(folder, ["config", "--path", "core.hooksPath"]))?.stdout.trim();
  return setting ? resolve(folder, setting, "pre-push") : join(commonDir, "hooks", "pre-push");
}

export async function hasPushHook(location: Location): Promise<boolean> {
  const hook = textAt(await activeHook(location));
  return hook.startsWith(FIRST_LINES) || hook.includes(FALLBACK_NAME);
}

/** Makes pushes from this clone publish. A hook of the author's own is left as it is. */
export async function installPushHook(location: Location): Promise<Diagnostic[]> {
  const [own, active] = [join(location.commonDir, "hooks", "pre-push"), await activeHook(location)];
  const isFree = active === own && (!existsSync(own) || textAt(own).startsWith(FIRST_LINES));
  const path = isFree ? own : join(dirname(own), FALLBACK_NAME);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, SCRIPT);
  chmodSync(path, 0o755);
  if (await hasPushHook(location)) return [];
  return [
    {
      severity: "warning",
      code: "own-push-hook",
      file: active,
      message: "this hook is not Stepbook's to change, so pushing a tutorial will not publish it",
      hint: `have it run "$(git rev-parse --git-common-dir)/hooks/${FALLBACK_NAME}" "$@", with the hook's own input`,
    },
  ];
}
