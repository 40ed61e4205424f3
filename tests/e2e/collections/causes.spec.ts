import { expectAccessible } from '../accessible';
import { expect, test } from '../fixtures';
import { button, fill, link, made, rows, shareSpace, submit } from '../steps';
import { addNew, back, cutOff, reconnect, under } from './steps';

test('a member joins and leaves a cause, which only its creator edits', async ({
  page: ada,
  newDevice
}) => {
  const bob = await newDevice();
  const ops = [made('cause', { name: 'Library' })];
  await shareSpace(ada, [[bob, 'contributor']], { ops, address: '/causes' });
  await cutOff(ada);
  await addNew(ada, 'cause');
  await fill(ada, { Name: 'Pond', 'Funding goal': '1200', 'New category': 'Nature' });
  await submit(ada);
  const supporters = under(ada, 'Supporters').getByRole('listitem');
  await expect(supporters).toHaveText([/Ada\s+Started it/]);
  await expect(ada.getByRole('button', { name: /Join|Leave/ })).toHaveCount(0);
  await reconnect(ada);

  await expect(rows(under(bob, 'Nature'))).toHaveText(['Pond']);
  await cutOff(bob);
  await button(bob, 'Join Pond').click();
  await button(bob, 'My causes').click();
  await expect(rows(bob)).toHaveText(['Pond']);
  await expect(under(bob, 'Nature')).toContainText('2 supporters: Ada, you');
  await expectAccessible(bob);
  await reconnect(bob);
  await expect(supporters).toHaveText([/Ada/, 'Bob']);

  await link(bob, 'Pond').click();
  await button(bob, 'Leave').click();
  await expect(link(bob, 'Edit')).toHaveCount(0);
  await expect(supporters).toHaveCount(1);
  await back(ada);
  await expect(under(ada, 'Nature')).toContainText('1 supporter: you');
});
