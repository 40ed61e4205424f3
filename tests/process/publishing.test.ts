import { expect, test } from 'vitest';
import { create, id, publish, times } from '../support/operations';
import { scratchServer } from '../support/scratch';
import { signedUp, Visitor } from './visitor';

test('recipes and notes get public pages by their declarations, until the operator says no', async () => {
  const server = await scratchServer();
  const { wire } = await signedUp(server, 'ada');
  const line = (name: string, amount: string, position: string) => [
    create('ingredient', name, { name }),
    create('ingredientLine', `a${name}`, {
      recipe: id('bread'),
      ingredient: id(name),
      amount,
      position
    })
  ];
  const note = (n: number) => [
    create('note', `note${n}`, {
      text: `Day ${n}\nRain.`,
      tags: n ? [] : ['first'],
      date: '2030-01-01'
    }),
    publish(`note${n}`)
  ];
  await wire.send(
    create('recipe', 'bread', { name: 'Brötchen 春', steps: 'Knead.' }),
    ...[...line('salt', '1 tsp', 'a1'), ...line('flour', '500 g', 'a0'), publish('bread')]
  );
  await wire.send(...times(20, note).flat());

  const read = (path: string) => new Visitor(server).send(encodeURI(path));
  const recipe = '/u/ada/recipes/brotchen-春';
  expect((await read(recipe)).body).toMatch(
    /Ingredients.*500 g flour.*1 tsp salt.*Steps.*Knead\./s
  );
  expect((await read('/u/ada/notes/note0')).body).toMatch(/<h1.*Day 0.*first.*Rain\./s);
  expect((await read('/explore')).body).toContain('href="/explore?page=2"');
  expect((await read('/explore?page=2')).body).toContain(`href="${encodeURI(recipe)}"`);
  const tagged = await read('/explore?kind=note&field=tags&value=first');
  expect(tagged.body.match(/Day \d+/g)).toEqual(['Day 0']);
  for (const page of ['3', '0', 'x'])
    expect((await read(`/explore?page=${page}`)).status).toBe(404);

  await server.restart({ args: ['--publishing', 'off'] });
  for (const path of [recipe, '/u/ada', '/explore']) expect((await read(path)).status).toBe(404);
  expect((await new Visitor(server).logIn('ada')).data.publishing).toBe(false);
});
