import { cpSync, readFileSync, rmSync } from 'node:fs';
import { expectAccessibleAnywhere } from '../accessible';
import { button, expectSync, logIn, made, openWith, push, rows } from '../steps';
import { expect, test } from './fixtures';
import { drop, PULL } from './network';
import { add, disconnect, indicator, namesOnServer, open, reconnect, section } from './steps';

test('after a restore from a backup, devices bring back their edits, and offer those of a lost device', async ({
  connect,
  ownServer
}) => {
  const [a, b] = [
    await connect({ baseURL: ownServer.url }),
    await connect({ baseURL: ownServer.url })
  ];
  const person = await openWith(a.page, [made('pet', { name: 'Backed up' })]);
  await logIn(b.page, person);
  await expectSync(b.page, 'synced');
  const backup = `${ownServer.data}.backup`;
  await ownServer.stop();
  cpSync(ownServer.data, backup, { recursive: true });
  await ownServer.restart();

  await add(b.page, 'pet', { Name: 'From B' });
  await expectSync(b.page, 'synced');
  await disconnect(b);
  await push(a.page, [made('pet', { name: 'From a lost phone' })]);
  await reconnect(a);
  await open(a.page, 'Pets');
  await expect(rows(a.page)).toHaveCount(3);
  a.network.fail(PULL, drop);
  // Too long to come back with the push's reply.
  await add(a.page, 'pet', { Name: 'Never pulled', Notes: 'Long. '.repeat(700) });
  await expect(indicator(a.page)).toHaveText('Offline');
  await disconnect(a);

  await ownServer.stop();
  rmSync(ownServer.data, { recursive: true });
  cpSync(backup, ownServer.data, { recursive: true });
  await ownServer.restart();
  // More commits than were lost, so that the count alone does not give the restore away.
  for (const name of ['1', '2', '3', '4']) await push(a.page, [made('genre', { name })]);

  await reconnect(a, 'attention');
  await expect(indicator(a.page)).toHaveText('2 records to put back');
  expect(await namesOnServer(a.page, 'pet')).toEqual(['Backed up', 'Never pulled']);
  await indicator(a.page).click();
  const missing = section(a.page, 'Missing on the server');
  await expect(missing).toContainText('From B');
  await expectAccessibleAnywhere(a.page);

  await reconnect(b);
  await expect(indicator(a.page)).toHaveText('1 record to put back');
  await expect(missing).not.toContainText('From B');
  const download = a.page.waitForEvent('download');
  await button(missing, 'Export').click();
  expect(readFileSync(await (await download).path(), 'utf8')).toContain('From a lost phone');
  await button(missing, 'Put back').click();
  await expectSync(a.page, 'synced');
  await open(b.page, 'Pets');
  await expect(rows(b.page)).toHaveText([
    'Backed up',
    'From a lost phone',
    'From B',
    'Never pulled'
  ]);
});
