import { expect, test } from 'vitest';
import { reportText } from '$lib/collections/banding/day';
import { entryFor } from '$lib/collections/banding/quick-entry';
import { group } from '../../support/group';
import { create, id, merge, restore, trash, update } from '../../support/operations';
import { Space } from '../model/space';
import { listed } from '../transfer/library';

test('quick entries make the day’s report, and name what is wrong', () => {
  const space = new Space();
  const enter = (code, name, count, bander = 'Ines') => {
    const { ops, problems } = entryFor(
      space.reader,
      '2030-05-04',
      { code, name, count, bander },
      () => crypto.randomUUID()
    );
    expect(space.attempt(ops)).toBeUndefined();
    return Object.values(problems).filter(Boolean);
  };
  expect([
    ...enter('amro', 'Robin', '2'),
    ...enter('SOSP', 'Sparrow', '4', 'Tom'),
    ...enter('AMRO', '', '3')
  ]).toEqual([]);
  expect(enter('ROBI', 'robin', '1')).toEqual(['That species has the code AMRO.']);
  expect(enter('BLJA', '', '0')).toEqual([
    'Name is required.',
    'Count must be a whole number from 1 to 100000.'
  ]);
  const [report] = space.records.filter(({ kind }) => kind === 'report');
  expect(reportText(space.reader, report, 'en-GB').body).toBe(
    'Banding report, 4 May 2030\n\nAMRO Robin: 5\nSOSP Sparrow: 4\n\nTotal: 9 birds of 2 species\nBanders: Ines (5), Tom (4)'
  );
});

test('a new report for a date that has one adds to its account', () => {
  const report = (name, account) => create('report', name, { date: '2030-05-04', account });
  const space = new Space(
    report('first', 'Fog.'),
    report('second', 'Sun.'),
    report('third', 'Fog.')
  );
  expect(space.get('first').fields.account).toBe('Fog.\n\nSun.');
  expect(space.get('first').reviews).toBeUndefined();
  const long = 'x'.repeat(49_999);
  space.apply(report('long', long));
  expect(space.get('first')).toMatchObject({
    fields: { account: 'Fog.\n\nSun.' },
    reviews: [{ value: long }]
  });
});

const bird = (name, code, called) => create('species', name, { code, name: called });

test('a species’ code and name lead to the same one, or both to none', () => {
  const space = new Space(bird('robin', 'AMRO', 'American Robin'), bird('jay', 'BLJA', 'Blue Jay'));
  space.apply(bird('again', 'AMRO', 'american  robin'));
  expect(space.get('again').into).toBe(id('robin'));
  expect(space.get('robin').fields.name).toBe('American Robin');

  const taken = (field, other) => ({ code: 'taken', field, other: id(other) });
  expect(space.attempt([bird('new', 'AMRO', 'Crow')])).toMatchObject(taken('code', 'robin'));
  expect(space.attempt([bird('new', 'AMCR', 'Blue Jay')])).toMatchObject(taken('name', 'jay'));
  expect(space.attempt([update('robin', 'name', 'Blue Jay')])).toMatchObject(taken('name', 'jay'));
  space.apply(trash('jay'), bird('other', 'BLUE', 'Blue Jay'));
  expect(space.attempt([restore('jay')])).toMatchObject(taken('name', 'other'));
  space.apply(merge('other', 'robin'), restore('jay'));
  expect(space.visible('species')).toEqual(['jay', 'robin']);
});

test('an import skips a species whose name has another code', async () => {
  const { species, skipped } = await listed('a.csv', 'Code,Name\namro,Robin\nROBI,Robin\n', {
    kind: 'species'
  });
  expect(species).toEqual([{ code: 'AMRO', name: 'Robin' }]);
  expect(skipped[0].reason).toBe('Another species has this name, with a different code.');
});

test('a code has four letters', () => {
  expect(new Space().attempt([bird('bird', 'ROBIN', 'Robin')])).toMatchObject({
    code: 'invalid',
    message: 'Code must be four letters, like AMRO.'
  });
});

test('a species and a report with another member’s entries stay as they are', async () => {
  const { ada, bob, wireOf } = await group('contributor');
  await wireOf(ada).send(
    bird('robin', 'AMRO', 'Robin'),
    create('report', 'day', { date: '2030-05-04' })
  );
  const entry = { report: id('day'), species: id('robin'), count: 1, bander: 'Bob' };
  await wireOf(bob).send(create('bandingEntry', 'seen', entry));
  for (const op of [
    update('robin', 'name', 'Crow', 'Robin'),
    update('robin', 'code', 'AMCR', 'AMRO'),
    update('day', 'date', '2030-05-05', '2030-05-04'),
    trash('robin'),
    trash('day')
  ]) {
    expect((await wireOf(ada).send(op)).refusal.message).toContain(
      'other members’ banding entries'
    );
  }
});
