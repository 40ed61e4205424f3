import { expect, test } from 'vitest';
import { setSenderHeaders, TRUSTED_HEADERS } from '../../../src/cli/proxy-headers';

test.each([
  ['192.0.2.1:5678', '192.0.2.1'],
  ['[2001:db8::1]:5678', '2001:db8::1'],
  ['2001:db8::1', '2001:db8::1']
])('a sender that a proxy calls %s counts as %s', (forwarded, address) => {
  const request = { headers: { 'x-forwarded-for': forwarded }, socket: {} };
  setSenderHeaders(request, 1);
  expect(request.headers[TRUSTED_HEADERS.ADDRESS_HEADER]).toBe(address);
});
