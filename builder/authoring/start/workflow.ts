import { RECIPES_BRANCH } from "../../common/recipes-branch.ts";

export const WORKFLOW_PATH = ".github/workflows/pages.yml";

/** The pre-push hook pushes this branch to tell the workflow that a tutorial is on its way. */
export const SIGNAL_BRANCH = "stepbook-publish";

/** What a workflow gives `npm install`, if it still has the line that `pagesWorkflow` wrote. */
export function packageIn(workflow: string): string | undefined {
  const line = /^\s*STEPBOOK_PACKAGE:[ \t]*(?:"(.*)"|'(.*)'|(\S+))/m.exec(workflow);
  return line?.[1] ?? line?.[2] ?? line?.[3];
}

/** Whether npm would look this up under the registry's name `stepbook`, which is not this project's. */
export function isRegistryName(spec: string): boolean {
  return /^(?:\S+@)?npm:stepbook(?:@|$)|^stepbook(?:@[^:/]*)?$/i.test(spec.trim());
}

/** Checks, builds and publishes the site on GitHub Pages. `stepbook` is what npm installs Stepbook from. */
export function pagesWorkflow(stepbook: string): string {
  return `name: Publish

# GitHub starts a workflow only from a branch that holds it, and a tutorial's branch holds only the tutorial.
# So when you push a tutorial, the git hook from \`stepbook init\` also pushes the branch ${SIGNAL_BRANCH}.
on:
  push:
    branches: [${RECIPES_BRANCH}, ${SIGNAL_BRANCH}]
  workflow_dispatch:

permissions:
  contents: read

concurrency: pages-\${{ github.ref_name }}

env:
  # \`stepbook init --upgrade\` renews this file, and the copy of Stepbook in the repository.
  STEPBOOK_PACKAGE: ${JSON.stringify(stepbook)}

jobs:
  # Only the default branch may deploy, so this starts the workflow again there.
  relay:
    if: github.ref_name == '${SIGNAL_BRANCH}'
    runs-on: ubuntu-latest
    permissions:
      actions: write
      contents: read
    steps:
      - uses: actions/checkout@v7
      - name: Wait for the tutorial's own push, which follows the hook's
        run: |
          git log -1 --format=%b | while read -r commit ref; do
            while [ -n "$ref" ] && [ "$SECONDS" -lt 180 ]; do
              case "$(git ls-remote origin "$ref")" in *"$commit"*) break ;; esac
              sleep 2
            done
          done
      - run: gh workflow run pages.yml --ref ${RECIPES_BRANCH}
        env:
          GH_TOKEN: \${{ github.token }}

  publish:
    if: github.ref_name != '${SIGNAL_BRANCH}'
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: write
      id-token: write
    # If GitHub says that this branch may not deploy, allow it under Settings, Environments, github-pages.
    environment:
      name: github-pages
      url: \${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v7
        with:
          # Every branch, with its whole history: the tutorials are made from them.
          fetch-depth: 0
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false
      - id: pages
        uses: actions/configure-pages@v6
      - name: Install Stepbook
        run: |
          npm install --prefix "$RUNNER_TEMP/stepbook" --no-audit --no-fund --allow-git=root --allow-remote=root "$STEPBOOK_PACKAGE"
          echo "$RUNNER_TEMP/stepbook/node_modules/.bin" >> "$GITHUB_PATH"
      - run: stepbook check
      - run: stepbook build --base "$BASE_PATH/" -o _site
        env:
          BASE_PATH: \${{ steps.pages.outputs.base_path }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: _site
      - id: deployment
        uses: actions/deploy-pages@v5
`;
}
