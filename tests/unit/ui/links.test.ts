import { expect, test } from 'vitest';
import { text } from '$lib/model/fields';
import { linkFor } from '$lib/ui/record/display';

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
