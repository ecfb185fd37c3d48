import axe from "axe-core";

const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** What axe-core finds in a page, or in the part of it that a selector picks: one line for each element. */
export async function violationsIn(page, scope = "html") {
  // Evaluated and not added as a script, which the page's policy would refuse.
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(
    ([context, runOnly]) => window.axe.run(context, { runOnly, iframes: false, resultTypes: ["violations"] }),
    [scope, WCAG_22_AA],
  );
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} ${target}: ${failureSummary}`),
  );
}
