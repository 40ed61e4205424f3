import { utils, write } from '@e965/xlsx';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Unreadable } from '$lib/transfer/unreadable';
import { examples, workbook } from './examples';
import { Library, read } from './library';

const TOKENS = [
  ...'\0\r\n\t",;<>&#=[]{}\\%-😀\ufeff',
  ...['""', ' - ', '__proto__', 'null', '1e999', '-1', '%ED%A0%80', '\\ud800', 'x'.repeat(600)]
].map((token) => Buffer.from(token));

const damage = fc.array(
  fc.record({
    at: fc.nat(),
    remove: fc.constantFrom(0, 0, 1, 3, 20),
    insert: fc.oneof(fc.constantFrom(...TOKENS), fc.uint8Array({ maxLength: 3 }))
  }),
  { minLength: 1, maxLength: 4 }
);

const sheet = utils.aoa_to_sheet([
  ['Pet', 'Born'],
  ['Rex', { t: 'n', v: 44289, z: 'm/d/yy' }]
]);

const seeds = {
  ...examples,
  'book.xls': write(utils.book_new(sheet, 'Pets'), { bookType: 'xls', type: 'buffer' }),
  'book.xlsx': workbook({
    Pets: [
      ['Name', 'Born'],
      ['Rex', [44289, 1]]
    ]
  })
};

test.each(Object.keys(seeds))(
  'a damaged %s is refused with a message, or imports once within the rules',
  (name) =>
    fc.assert(
      fc.asyncProperty(damage, async (edits) => {
        const bytes = edits.reduce((file, { at, remove, insert }) => {
          const cut = at % (file.length + 1);
          return Buffer.concat([file.subarray(0, cut), insert, file.subarray(cut + remove)]);
        }, Buffer.from(seeds[name]));
        const reading = await read(name, bytes).catch((error) => {
          if (!(error instanceof Unreadable)) throw error;
        });
        if (!reading) return;
        const library = new Library();
        library.take(reading);
        expect((await library.import(name, bytes)).ops).toEqual([]);
      }),
      { seed: 20_240_131, numRuns: 250 }
    )
);
