import { expect, test } from 'vitest';
import { returnAddress } from '../../src/routes/(account)/return-address';

const SITE = 'https://satchel.test';

test.each([
  ['/songs?sort=year', '/songs?sort=year'],
  [`${SITE}/pets`, '/pets'],
  ['/.//other.test', '//other.test'],
  ['', '/'],
  ['https://other.test/', '/'],
  [`${SITE}.other.test/`, '/'],
  [`${SITE}@other.test/`, '/'],
  ['//other.test', '/'],
  ['/\\other.test', '/'],
  [`blob:${SITE}/x`, '/'],
  ['javascript:throw 1', '/'],
  ['http://[', '/'],
  ['/api/events', '/']
])('a login that is asked to return to "%s" ends on this site, at %s', (next, path) => {
  const login = new URL(`/login?${new URLSearchParams({ next })}`, SITE);
  expect(new URL(returnAddress(login), login).href).toBe(SITE + path);
});
