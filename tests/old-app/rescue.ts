// A rescue's pets, and the fields and the list that it gives them once its server is upgraded.
import { expect, type Page } from '@playwright/test';
import { changed, open } from '../e2e/faults/steps';
import { expectSync, link, made, push, rows, title } from '../e2e/steps';

export const pets = {
  rex: made('pet', { name: 'Rex', species: 'Dog' }),
  stray: made('pet', { name: 'Stray' }),
  tom: made('pet', { name: 'Tom' })
};

const vets = made('ownList', { name: 'Vets' });
const vetKind = `list_${vets.id}`;

let positions = 0;
const position = () => `a${(positions++).toString(36)}`;

const newField = (name: string, type: string, more = {}) =>
  made('ownField', { name, kind: 'pet', type, types: [type], position: position(), ...more });

const newChoice = (name: string, field) =>
  made('ownChoice', { name, field: field.id, spellings: [name], position: position() });

export const fields = {
  // The old app's forms cannot fill it in, and must save all the same.
  kennel: newField('Kennel', 'text', { required: true }),
  fee: newField('Fee', 'number'),
  status: newField('Status', 'choice'),
  needs: newField('Needs', 'choices'),
  vet: newField('Vet', 'link', { to: vetKind }),
  town: newField('Town', 'text', { kind: vetKind })
};

export const keyOf = (field) => `own_${field.id}`;

const fostered = newChoice('Fostered', fields.status);
const [diet, quiet] = ['Diet', 'Quiet'].map((name) => newChoice(name, fields.needs));
const [okafor, lund, retired] = ['Dr Okafor', 'Dr Lund', 'Dr Retired'].map((name) =>
  made(vetKind, { name, [keyOf(fields.town)]: 'Leeds' })
);

const needs = ({ id }, choice) => ({
  op: 'add',
  id,
  field: keyOf(fields.needs),
  values: [choice.id]
});

/** What the pets' pages show of their own fields. Tom has no value. */
export const REX = { Kennel: 'K7', Status: 'Fostered', Needs: 'Diet', Vet: 'Dr Okafor' };
export const STRAY = { Kennel: 'K9', Fee: '40', Needs: 'Quiet' };

/** Adds it all from the device with today's app, and waits until the old one has pulled it. */
export async function addOwnFields({ fresh, old }: { fresh: Page; old: Page }) {
  await push(fresh, [
    ...[vets, ...Object.values(fields), fostered, diet, quiet, okafor, lund, retired],
    { op: 'delete', id: retired.id },
    changed(pets.rex, keyOf(fields.kennel), 'K7'),
    changed(pets.rex, keyOf(fields.status), fostered.id),
    changed(pets.rex, keyOf(fields.vet), okafor.id),
    needs(pets.rex, diet),
    changed(pets.stray, keyOf(fields.kennel), 'K9'),
    changed(pets.stray, keyOf(fields.fee), 40),
    needs(pets.stray, quiet),
    // The one part of this mutation that the old app can show.
    made('owner', { name: 'Sophie' })
  ]);
  await open(old, 'Owners');
  await expect(rows(old)).toHaveText(['Sophie']);
  await expectSync(old, 'synced');
}

export async function openPet(page: Page, name: string) {
  await open(page, 'Pets');
  await expect(title(page)).toHaveText('Pets');
  await link(page, name).click();
  await expect(title(page)).toHaveText(name);
}

/** The open record's page shows these own values, and no others. */
export async function expectOwnValues(page: Page, values: Record<string, string>) {
  const labels = Object.values(fields).map((one) => one.fields.name);
  const shown = async () => {
    const pairs = await page.locator('main dt').evaluateAll((terms) => {
      const textOf = (element) => element.innerText.trim().replace(/\s+/g, ' ');
      return terms.map((term) => [term.textContent.trim(), textOf(term.nextElementSibling)]);
    });
    return Object.fromEntries(pairs.filter(([label]) => labels.includes(label)));
  };
  await expect.poll(shown).toEqual(values);
}
