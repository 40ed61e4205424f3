import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

/** The page as it stands meets WCAG 2.2 AA, and does not scroll sideways. */
export async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page })
    // Describing every element that passes takes longer than checking it.
    .options({ resultTypes: ['violations'], preload: false })
    .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'])
    .setLegacyMode()
    .analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html }) => `${id}: ${html.slice(0, 150)}`)
  );
  expect.soft(found, page.url()).toEqual([]);
  const overflow = await page.evaluate(() =>
    [document.documentElement, ...document.querySelectorAll('dialog')].map(
      (one) => one.scrollWidth - one.clientWidth
    )
  );
  expect.soft(Math.max(...overflow), `sideways scrolling at ${page.url()}`).toBe(0);
}

/** The same on a phone in the light, and on a desktop in the dark. */
export async function expectAccessibleAnywhere(page: Page) {
  for (const [colorScheme, width] of [
    ['light', 360],
    ['dark', 1280]
  ] as const) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 720 });
    await expectAccessible(page);
  }
}
