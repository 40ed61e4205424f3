import { expect, test } from 'vitest';
import { asHtml, asPlainText, readRange } from '$lib/ui/table/clipboard';
import { tiled, withoutHeadings } from '$lib/ui/table/paste';

const texts = (rows) => rows.map((row) => row.map((text) => ({ text, isText: true })));

// prettier-ignore
test.each([
  ['Windows ends every row', 'a\tb\r\nc\t\r\n', [['a', 'b'], ['c', '']]],
  ['an old Mac has bare returns', 'a\rb', [['a'], ['b']]],
  ['a line break is quoted', '"a\n""b"""\tc', [['a\n"b"', 'c']]],
  ['so is a tab', 'x\t"a\tb"', [['x', 'a\tb']]],
  ['other quotation marks are the cell’s own', '"Heroes"\t12" mix', [['"Heroes"', '12" mix']]],
  ['one that is never closed takes no other cell', '"a\tb\nc', [['"a', 'b'], ['c']]],
  ['an empty row stays', 'a\n\nb', [['a'], [''], ['b']]],
  ['an empty cell is a cell', '', [['']]]
])('a pasted range: %s', (_, text, cells) => {
  expect(readRange(text)).toEqual(cells);
});

test('what is copied is pasted as it was', () => {
  const cells = [
    ['=SUM(A1)', '+44 113', '@home', "'quoted"],
    ['"Heroes"', 'two\nlines', 'a\ttab', '']
  ];
  expect(readRange(asPlainText(texts(cells)))).toEqual(cells);
});

test('copied text stays text in a spreadsheet, and a number stays a number', () => {
  const cells = [[...texts([['=1+1', '<b>\n007']])[0], { text: '-5', isText: false }]];
  expect(asPlainText(cells)).toBe(`'=1+1\t"<b>\n007"\t-5`);
  const html = asHtml(cells);
  expect(html.match(/mso-number-format/g)).toHaveLength(2);
  expect(html).toContain('&#60;b&#62;<br');
  expect(html).toContain('<td>-5</td>');
});

test('a paste repeats only to fill a range that is a multiple of it', () => {
  expect(tiled([['a'], ['b']], 4, 2).join(' ')).toBe('a,a b,b a,a b,b');
  expect(tiled([['a', 'b'], ['c']], 3, 1).join(' ')).toBe('a,b c,');
});

test('a first row is dropped only if it is the table’s headings', () => {
  const labels = ['Name', 'Breed'];
  const rex = ['Rex', 'Collie'];
  expect(withoutHeadings([['name', 'BREED'], rex], labels)).toEqual([rex]);
  expect(withoutHeadings([['Name', 'Lab'], rex], labels)).toHaveLength(2);
});

test('an empty cell at the end of a column is copied too', () => {
  for (const cells of [[['a'], ['']], [['']], [[''], ['']]])
    expect(readRange(asPlainText(texts(cells)))).toEqual(cells);
  expect(asPlainText(texts([['']]))).not.toBe('');
});
