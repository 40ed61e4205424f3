import type { Page } from '@playwright/test';
import { expectAccessible } from '../accessible';
import { expect, test } from '../fixtures';
import { button, field, fill, link, rows, shareSpace, submit } from '../steps';
import { expectNoTrace, listen } from './anonymity';
import { addNew, back, cutOff, goTo, reconnect } from './steps';

async function claim(page: Page, Subject: string, Text: string, contact?: string) {
  await addNew(page, 'claim');
  await fill(page, { Subject, Text });
  await field(page, 'Let others contact me').check();
  await field(page, 'Contact details').fill(contact ?? 'second thoughts');
  if (!contact) await field(page, 'Let others contact me').uncheck();
  await button(page, 'Create').click();
  await expect(field(page, 'I accept the terms')).toBeFocused();
  await page.keyboard.press('Space');
  await expect(page.getByText('The terms must be accepted.')).toHaveCount(0);
  await submit(page);
  await expect(button(page, 'Publish')).toHaveCount(0);
  await back(page);
}

test('claims find corroborators, and the owner’s device learns nothing of who wrote them', async ({
  page: ada,
  newDevice
}) => {
  const bob = await newDevice();
  const received = await listen(ada);
  const { accounts } = await shareSpace(ada, [[bob, 'contributor']], { address: '/claims' });
  for (const page of [ada, bob]) {
    await button(page, 'Turn on Corroboration').click();
    await cutOff(page);
  }
  await expect(ada.getByText('Whoever runs the server can read it')).toBeVisible();
  await claim(ada, 'Acme Lettings', 'They kept my deposit.');
  await claim(bob, 'acme lettings', 'Mine too.', 'flat4@example.com');
  await claim(bob, 'The ferry', 'It left early.');
  for (const page of [bob, ada]) await reconnect(page);

  await expect(rows(ada)).toHaveCount(3);
  await link(ada, 'Find corroborators').click();
  await expect(ada.getByRole('article')).toHaveText([
    /Mine too\.\s+Contact flat4@example\.com\s+Posted/
  ]);
  await expectAccessible(ada);
  await goTo(ada, 'Subjects');
  await field(ada, 'Filter subjects').fill('ferry');
  await link(ada, 'The ferry').click();
  await expect(ada.getByRole('article')).toHaveText([/It left early\./]);
  await expectNoTrace(ada, received(), 'It left early.', accounts[1]);
  expect(received()).not.toContain('second thoughts');

  await link(ada, 'Edit').click();
  await field(ada, 'Name').fill('The bus');
  await button(ada, 'Save').click();
  await expect(field(ada, 'Name')).toHaveAccessibleDescription(
    'This subject has other members’ claims, so its name cannot change.'
  );
});
