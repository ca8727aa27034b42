import axe, { type AxeResults } from "axe-core";
import type { Page } from "playwright-core";
import { expect } from "vitest";

/** Fails on any finding of axe, and on a page that scrolls sideways. */
export async function expectAccessible(page: Page): Promise<void> {
  // Evaluated through the debugging protocol, to which the Content-Security-Policy does not apply.
  await page.evaluate(axe.source);
  // Colours are judged at rest, not halfway through a transition.
  await page.evaluate(`for (const each of document.getAnimations()) {
    if (each.effect.getComputedTiming().endTime !== Infinity) each.finish();
  }`);
  const { violations } = await page.evaluate<AxeResults>("axe.run({ preload: false, resultTypes: ['violations'] })");
  const findings = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} at ${target.join(" ")}: ${failureSummary}`),
  );
  expect(findings, "axe's findings").toEqual([]);
  const overflowPx = await page.evaluate("document.documentElement.scrollWidth - document.documentElement.clientWidth");
  expect(overflowPx, "pixels of sideways scroll").toBeLessThanOrEqual(0);
}
