// The rules that single collections add, as the server applies them.
import { expect, test } from 'vitest';
import { inBatches } from '$lib/model/mutation';
import { operationsToReach } from '$lib/model/recreate';
import { planUndo } from '$lib/transfer/plan/undo';
import { writeArchive } from '$lib/transfer/write/archive';
import {
  add,
  create,
  id,
  merge,
  purge,
  restore,
  times,
  trash,
  update
} from '../../support/operations';
import { Space } from '../model/space';
import { Library, listed } from '../transfer/library';

const line = (name, recipe = 'soup', ingredient = 'salt') =>
  create('ingredientLine', name, {
    recipe: id(recipe),
    ingredient: id(ingredient),
    position: 'a0'
  });
const salt = create('ingredient', 'salt', { name: 'Salt' });
const soup = create('recipe', 'soup', { name: 'Soup' });
const NO_LINE = {
  code: 'invalid',
  field: 'lines',
  message: 'A recipe needs at least one ingredient.'
};

test('a recipe starts with a line, and never loses its last', () => {
  const space = new Space(salt);
  expect(space.attempt([soup])).toMatchObject(NO_LINE);
  expect(space.attempt([soup, line('one'), line('two')])).toBeUndefined();
  space.apply(trash('one'));
  expect(space.attempt([trash('two')])).toMatchObject(NO_LINE);
  expect(space.attempt([trash('salt'), purge('salt')])).toMatchObject(NO_LINE);
  const stew = [create('recipe', 'stew', { name: 'Stew' }), line('own', 'stew')];
  expect(space.attempt([...stew, update('two', 'recipe', id('stew'))])).toMatchObject(NO_LINE);
  expect(space.attempt([trash('two'), line('three')])).toBeUndefined();
  space.apply(trash('soup'), purge('soup'), trash('salt'), purge('salt'));
});

test('a recipe in the trash keeps a line to come back with', () => {
  const space = new Space(salt);
  space.attempt([soup, line('one')]);
  space.apply(trash('soup'), trash('salt'));
  expect(space.attempt([purge('salt')])?.message).toContain('That holds in the trash too');
  space.apply(restore('salt'), trash('one'));
  expect(space.attempt([purge('one')])).toMatchObject({ field: 'lines' });
  expect(space.attempt([restore('soup')])).toMatchObject(NO_LINE);
  expect(space.attempt([restore('soup'), restore('one')])).toBeUndefined();
  space.apply(trash('soup'), trash('salt'));
  expect(space.attempt([purge('salt'), purge('soup')])).toBeUndefined();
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

test('hundreds of recipes are imported, put back and undone in batches that each hold', async () => {
  const library = new Library();
  library.apply([
    salt,
    ...times(700, (n) => [
      create('recipe', `r${n}`, { name: `R${n}` }),
      line(`l${n}`, `r${n}`),
      line(`m${n}`, `r${n}`)
    ]).flat()
  ]);
  const records = [...library.space.changes.all()];

  const other = new Library();
  const { ops } = await other.import('a.json', writeArchive(records, new Date(0)));
  expect([...inBatches(ops)].length).toBeGreaterThan(3);
  expect(other.state()).toEqual(library.state());
  other.apply(planUndo(ops, other.reader).ops);
  expect(other.state()).toEqual({});

  const restored = new Library();
  restored.apply(operationsToReach(restored.reader, records));
  expect(restored.state()).toEqual(library.state());
});

test('a table of recipes gives their lines, and one without any is skipped', async () => {
  const found = await listed(
    'a.csv',
    'Name,Servings,Ingredients\nSoup,2,"1 kg | Leeks; | Brine Co | Salt; Water"\nAir,1,\n'
  );
  expect(found.ingredientLines).toMatchObject([
    { recipe: 'Soup', amount: '1 kg', brand: null, ingredient: 'Leeks' },
    { amount: null, brand: 'Brine Co', ingredient: 'Salt' },
    { amount: null, brand: null, ingredient: 'Water' }
  ]);
  expect(found.skipped).toEqual([{ where: 'recipe “Air”', reason: NO_LINE.message }]);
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
  const { species, skipped } = await listed('a.csv', 'Code,Name\namro,Robin\nROBI,Robin\n');
  expect(species).toEqual([{ code: 'AMRO', name: 'Robin' }]);
  expect(skipped[0].reason).toBe('Another species has this name, with a different code.');
});

test('everyone joins a cause once', () => {
  const space = new Space(create('cause', 'pond', { name: 'Pond' }));
  for (const [name, author] of [
    ['one', 'bob'],
    ['two', 'bob'],
    ['three', 'cat']
  ]) {
    expect(
      space.attempt([create('support', name, { cause: id('pond') })], { author })
    ).toBeUndefined();
  }
  expect(space.visible('support')).toEqual(['one', 'three']);
});

const claim = (fields) =>
  create('claim', 'claim', { subject: id('it'), text: 'So.', terms: true, ...fields });
const talk = (start, end) => create('session', 'talk', { name: 'Talk', start, end });

test.each([
  [claim({ terms: undefined }), 'The terms must be accepted.'],
  [claim({ contact: 'me' }), 'Contact details are kept only if you let others contact you.'],
  [claim({ sharesContact: true }), 'Contact details are needed if others may contact you.'],
  [bird('bird', 'ROBIN', 'Robin'), 'Code must be four letters, like AMRO.'],
  [talk('2030-01-01T10:00', '2030-01-01T10:00'), 'End must be after the start.'],
  [
    talk('2030-02-30T10:00', '2030-03-01T10:00'),
    'Start must be a date and time like 2024-03-31 14:30.'
  ],
  [
    talk('2030-01-01T10:00', '2030-01-01T24:00'),
    'End must be a date and time like 2024-03-31 14:30.'
  ],
  [add('note', 'tags', 'Loud'), 'Tags must be in lower case, with no space around.'],
  [add('toy', 'categories', 'knives'), expect.stringMatching(/^Categories must be one of: Art/)],
  [
    create('loveNote', 'long', { text: 'x'.repeat(501) }),
    'Note is too long: at most 500 characters.'
  ]
])('refused: %#', (op, message) => {
  const space = new Space(
    create('subject', 'it', { name: 'It' }),
    create('note', 'note', { text: 'Hello', date: '2030-01-01' }),
    create('kid', 'kid', { name: 'Kit', stage: 'baby' }),
    create('toy', 'toy', { name: 'Ball', kid: id('kid'), stage: 'baby' })
  );
  expect(space.attempt([op])).toMatchObject({ code: 'invalid', message });
});

test('a table gives times in either clock, and tags in lower case', async () => {
  const { sessions } = await listed(
    'a.csv',
    'Name,Start,End\nTalk,31/01/2030 9:05,31/01/2030 12:30 PM\n'
  );
  expect(sessions).toMatchObject([{ start: '2030-01-31T09:05', end: '2030-01-31T12:30' }]);
  const { notes } = await listed('a.csv', 'Text,Tags,Date\nHi,"Walks, BIRDS",2030-01-01\n');
  expect(notes[0].tags).toEqual(['walks', 'birds']);
});

test('headings that fit a playlist and a cause alike mean a cause only if the file says so', async () => {
  const table = 'Name,Description\nPond,Clear it\n';
  const [{ choices }] = (await listed('a.csv', table)).questions;
  expect(choices.map(({ value }) => value)).toContain('playlist');
  expect(choices.map(({ value }) => value)).not.toContain('cause');
  expect((await listed('causes.csv', table)).causes).toHaveLength(1);
});

test('a table of grades may have letters and absences', async () => {
  const library = new Library();
  const course = library.create('course', { name: 'Art' });
  library.create('assignment', { course, name: 'Quiz' });
  await library.import(
    'grades.csv',
    'Assignment,Student,Grade\nQuiz,Al,b+\nQuiz,Bo,Absent\nQuiz,Cy,7\n'
  );
  const scores = library.all('courseGrade').map(({ fields }) => fields.score);
  expect(scores.sort()).toEqual([7, 'B+', 'absent']);
});
