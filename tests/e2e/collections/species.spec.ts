import { expect, test } from '../fixtures';
import { made, openWith, rows } from '../steps';

test('a species’ page has its counts, by day', async ({ page }) => {
  const robin = made('species', { code: 'AMRO', name: 'Robin' });
  const days = ['2030-05-04', '2030-05-05'].map((date) => made('report', { date }));
  const entries = [0, 0, 1].map((day, n) =>
    made('bandingEntry', { report: days[day].id, species: robin.id, count: n + 2, bander: 'Ines' })
  );
  await openWith(page, [robin, ...days, ...entries], '/species/robin');
  await expect(page.locator('dl.patch')).toHaveText(/Banded\s+9\s*Days\s+2\s*Best day\s+5/);
  await expect(rows(page)).toHaveText(['5 May 2030', '4 May 2030']);
  await expect(page.getByText('5 birds · Ines (5)')).toBeVisible();
});
