import { RECIPES_BRANCH } from "../../history/catalogue.ts";

export const WORKFLOW_PATH = ".github/workflows/pages.yml";

/** Checks, builds and publishes the site on GitHub Pages. `stepbook` is what npm installs Stepbook from. */
export function pagesWorkflow(stepbook: string): string {
  return `name: Publish

# GitHub starts a workflow only from a branch that holds it, and a tutorial's branch holds only the tutorial.
# After pushing a tutorial, press "Run workflow" on the Actions tab, or wait for the nightly run.
on:
  push:
    branches: [${RECIPES_BRANCH}]
  workflow_dispatch:
  schedule:
    - cron: "17 3 * * *"

permissions:
  contents: read
  pages: write
  id-token: write

concurrency: pages

env:
  STEPBOOK_PACKAGE: ${JSON.stringify(stepbook)}

jobs:
  publish:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: \${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v4
        with:
          # Every branch, with its whole history: the tutorials are made from them.
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - id: pages
        uses: actions/configure-pages@v5
      - run: npm install --prefix "$RUNNER_TEMP/stepbook" "$STEPBOOK_PACKAGE"
      - run: echo "$RUNNER_TEMP/stepbook/node_modules/.bin" >> "$GITHUB_PATH"
      - run: stepbook check
      - run: stepbook build --base "$BASE_PATH/" -o _site
        env:
          BASE_PATH: \${{ steps.pages.outputs.base_path }}
      - uses: actions/upload-pages-artifact@v3
        with:
          path: _site
      - id: deployment
        uses: actions/deploy-pages@v4
`;
}
