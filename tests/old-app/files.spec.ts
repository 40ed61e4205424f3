// The release before files, still installed, in a space that has some.
import { expect } from '@playwright/test';
import { announce } from '../e2e/faults/steps';
import { addFiles, asFile, decoded, picture } from '../e2e/files/steps';
import { button, dialog, edit, expectSync, title } from '../e2e/steps';
import { png } from '../support/files';
import { test } from './fixtures';
import { pets } from './rescue';

test('it edits a record that has a picture, and cannot move it away from that picture', async ({
  devices: { old, fresh }
}) => {
  await fresh.goto(`/pets/${pets.rex.id}`);
  await addFiles(fresh, asFile('rex.png', png(40, 30)));
  await decoded(picture(fresh, 'rex.png'));
  await expectSync(fresh, 'synced');

  await old.goto(`/pets/${pets.rex.id}`);
  await announce(old, 'online');
  await expectSync(old, 'synced');
  await edit(old, { Name: 'Rexy' });
  await expect(title(fresh)).toHaveText('Rexy');
  await button(old, 'Copy or move').click();
  await button(dialog(old), 'Move').click();
  await expectSync(old, 'attention');
  await fresh.reload();
  expect(await decoded(picture(fresh, 'rex.png'))).toEqual([40, 30]);
});
