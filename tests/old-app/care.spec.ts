// The release before schedules and carers, still installed.
import { doseAt, maddyOnInsulin } from '../e2e/care/steps';
import { announce } from '../e2e/faults/steps';
import { expect } from '../e2e/fixtures';
import { accountOf, button, call, expectSync, followLink, link, shareSpace } from '../e2e/steps';
import { test, update } from './fixtures';

test('it treats a carer as a viewer, and knows them for a carer once it updates', async ({
  devices: { old },
  newDevice
}) => {
  const owner = await newDevice({ baseURL: new URL(old.url()).origin });
  const start = new Date().toISOString().slice(0, 10);
  const { ops } = maddyOnInsulin({ start, zone: 'UTC', repeat: 'needed', times: undefined });
  const { space, accounts } = await shareSpace(owner, [], { ops, name: 'Sitting' });
  await button(owner, 'Done').click();
  await expectSync(owner, 'synced');
  const { result } = await call(
    owner,
    'spaces.invite',
    { space, role: 'carer', days: 1 },
    accounts[0].id
  );
  await call(old, 'spaces.join', result.data, (await accountOf(old)).id);

  await old.goto(`/spaces/${space}/open?next=/pets`);
  await followLink(old, 'Maddy');
  await expect(old.getByRole('option', { name: 'Sitting (view only)' })).toBeAttached();
  await expect(link(old, 'Edit')).toHaveCount(0);
  await expectSync(old, 'synced');

  // Offline, so that all it shows from here on was stored by the old app.
  await old.context().setOffline(true);
  await announce(old, 'offline');
  await update(old);
  await expect(doseAt(old, ':')).toContainText('by Ada');
  await button(old, 'Done').click();
  await old.context().setOffline(false);
  await announce(old, 'online');
  await expect(doseAt(owner, ':')).toHaveCount(2);
});
