import { expect, test } from 'vitest';
import { text } from '$lib/model/fields';
import { returnAddress } from '$lib/ui/addresses';
import { linkFor } from '$lib/ui/record/words';

const SITE = 'https://satchel.example';

test.each([
  ['/pets?q=a', `${SITE}/pets?q=a`],
  ['https://other.example/', '/'],
  ['//other.example', '/'],
  ['/\\other.example', '/'],
  ['/.//other.example', `${SITE}//other.example`],
  ['javascript:alert(1)', '/'],
  ['/api/events', '/'],
  ['http://', '/']
])('a login asked to return to %s ends on %s', (next, address) => {
  expect(returnAddress(new URL(`/login?${new URLSearchParams({ next })}`, SITE))).toBe(address);
});

test.each([
  ['location', 'https://example.com/a b', 'https://example.com/a b'],
  ['location', 'javascript:alert(1)', undefined],
  ['location', 'C:\\Music\\a.mp3', undefined],
  ['email', 'a+b?cc=c@example.com', 'mailto:a%2Bb%3Fcc%3Dc@example.com'],
  ['phone', '+44 (0)20 7946 0000', 'tel:+442079460000'],
  ['phone', '(202) 555-0142 ext. 7', 'tel:2025550142'],
  ['phone', 'ask next door', undefined],
  ['line', 'https://example.com', undefined]
])('the %s "%s" links to %s', (style, value, address) => {
  expect(linkFor(text('Field', { style }), value)).toBe(address);
});
