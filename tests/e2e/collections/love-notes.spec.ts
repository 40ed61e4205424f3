import type { Page } from '@playwright/test';
import { expectAccessible } from '../accessible';
import { expect, test } from '../fixtures';
import { button, field, shareSpace } from '../steps';
import { expectNoTrace, listen } from './anonymity';
import { cutOff, reconnect } from './steps';

test('a love note reaches the board without its writer', async ({ page: ada, newDevice }) => {
  const bob = await newDevice();
  const received = await listen(ada);
  const { accounts } = await shareSpace(ada, [[bob, 'contributor']], { address: '/love-notes' });
  await button(bob, 'Turn on Love notes').click();
  await cutOff(bob);
  await field(bob, 'Note').fill('You make Mondays better.');
  await button(bob, 'Post').click();
  const board = (page: Page) => page.getByRole('list', { name: 'Board' }).getByRole('listitem');
  await expect(board(bob)).toHaveText([/You make Mondays better\.\s+Yours/]);
  await expect(field(bob, 'Note')).toHaveValue('');
  await expectAccessible(bob);
  await reconnect(bob);

  await expect(board(ada)).toHaveText([/^You make Mondays better\.\s+Remove\s*$/]);
  await expectNoTrace(ada, received(), 'You make Mondays better.', accounts[1]);
  await button(bob, 'Delete').click();
  await expect(board(ada)).toHaveCount(0);

  await field(bob, 'Note').fill('Unkind.');
  await button(bob, 'Post').click();
  await button(ada, 'Remove').click();
  await button(ada, 'Remove for good').click();
  await expect(board(bob)).toHaveCount(0);
  expect(received()).not.toContain(accounts[1].id);
});
