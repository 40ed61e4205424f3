// What tests do again and again, through the pages or, to set a scene, through the API.
import { randomUUID } from 'node:crypto';
import { expect, type Locator, type Page } from '@playwright/test';
import { generateNKeysBetween } from 'fractional-indexing';
import { DIRECT } from './faults/network';

type Scope = Page | Locator;

export const field = (scope: Scope, name: string) => scope.getByLabel(name, { exact: true });
export const button = (scope: Scope, name: string) =>
  scope.getByRole('button', { name, exact: true });
export const link = (page: Page, name: string) =>
  page.getByRole('main').getByRole('link', { name, exact: true });
export const title = (page: Page) => page.getByRole('heading', { level: 1 });
export const dialog = (page: Page) => page.getByRole('dialog');

/** The names in the page's lists of records, in order. */
export const rows = (scope: Scope) => scope.locator('[aria-posinset] .name');

export const expectSync = (page: Page, state: string) =>
  expect(page.locator('[data-sync-state]')).toHaveAttribute('data-sync-state', state);

/** Waits for the page of that name: the one that is being left may have the same buttons. */
export async function followLink(page: Page, name: string) {
  await link(page, name).click();
  await expect(title(page)).toHaveText(name);
}

/** Waits for boxes to type in: the list that is being left may have a menu with the same label. */
export async function fill(scope: Scope, values: Record<string, string>) {
  for (const [label, value] of Object.entries(values))
    await field(scope, label).and(scope.locator('input, textarea')).fill(value);
}

/** Submits the page's form, and waits for the page of the record. */
export async function submit(page: Page) {
  await page.locator('form .primary').click();
  await expect(link(page, 'Edit')).toBeVisible();
}

/** Creates a record through its form, and ends on its page. */
export async function create(page: Page, list: string, values: Record<string, string>) {
  await page.goto(`/${list}/new`);
  await fill(page, values);
  await submit(page);
}

/** Changes the record whose page is open. */
export async function edit(page: Page, values: Record<string, string>) {
  await link(page, 'Edit').click();
  await fill(page, values);
  await submit(page);
}

export function newPerson() {
  const username = `u${randomUUID().slice(0, 8)}`;
  return { username, email: `${username}@example.com`, password: 'correct horse' };
}

export async function signUp(page: Page, person = newPerson()) {
  await page.goto('/signup');
  await fill(page, { Username: person.username, Email: person.email, Password: person.password });
  await button(page, 'Sign up').click();
  await expectSync(page, 'synced');
  return person;
}

export async function logIn(page: Page, { username, password }: ReturnType<typeof newPerson>) {
  await page.goto('/login');
  await fill(page, { 'Username or email': username, Password: password });
  await button(page, 'Log in').click();
  await expect(page).not.toHaveURL(/\/login/);
}

/** Waits until the app is cached, and the page is served from that cache. */
export const installed = (page: Page) =>
  page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');

/** Calls a procedure that writes, with the page's cookie. The page must have been opened. */
export async function call(page: Page, procedure: string, data?: unknown, account?: string) {
  const { origin } = new URL(page.url());
  const headers = {
    origin,
    [DIRECT]: '1',
    'x-satchel-protocol': '1',
    ...(account && { 'x-satchel-account': account })
  };
  const response = await page.request.post(`${origin}/api/trpc/${procedure}`, { headers, data });
  return { status: response.status(), ...(await response.json()) };
}

export const accountOf = async (page: Page) =>
  (await call(page, 'account.current')).result.data.account;

/** Sends operations as the page's account, the way another of its devices would. */
export async function push(page: Page, ops: object[], shared?: string) {
  const { id, space: personal } = await accountOf(page);
  const space = shared ?? personal;
  for (let start = 0; start < ops.length; start += 2_000) {
    const mutations = [{ id: randomUUID(), ops: ops.slice(start, start + 2_000) }];
    const { result } = await call(page, 'sync.push', { space, seen: null, mutations }, id);
    expect(result.data.verdicts).toMatchObject([{ status: 'accepted' }]);
  }
}

/** The operation that creates a record. */
export const made = (kind: string, fields: object) => ({
  op: 'create',
  id: randomUUID(),
  kind,
  fields
});

/** The operations for a playlist with one new song for each name. */
export function playlistOf(name: string, songNames: string[]) {
  const list = made('playlist', { name });
  const songs = songNames.map((song) => made('song', { name: song, duration: 200 }));
  const entries = generateNKeysBetween(null, null, songs.length).map((position, index) =>
    made('entry', { playlist: list.id, song: songs[index].id, position })
  );
  return [list, ...songs, ...entries];
}

/** Gives the page a new account that has these records, and opens `address`. */
export async function openWith(page: Page, ops: object[], address = '/') {
  const person = newPerson();
  await page.goto('/healthz');
  await call(page, 'account.signUp', person);
  await push(page, ops);
  await page.goto(address);
  await expectSync(page, 'synced');
  return person;
}

/**
 * Gives each page a new account, all of them in one shared space, and makes that space current.
 * The first page's account owns it. The others have the roles given, and are called Bob, Cat, Dan.
 * @param ops are the owner's records in it.
 */
export async function shareSpace(
  owner: Page,
  guests: [Page, 'viewer' | 'carer' | 'contributor' | 'editor' | 'admin'][],
  { ops = [] as object[], address = '/', name = 'Home' } = {}
) {
  const space = randomUUID();
  const accounts = [];
  for (const [page, role] of [[owner, undefined] as const, ...guests]) {
    const person = newPerson();
    await page.goto('/healthz');
    const { account } = (await call(page, 'account.signUp', person)).result.data;
    const displayName = ['Ada', 'Bob', 'Cat', 'Dan'][accounts.length];
    await call(page, 'account.update', { ...person, displayName }, account.id);
    accounts.push({ ...account, ...person, displayName });
    if (role) {
      const { result } = await call(
        owner,
        'spaces.invite',
        { space, role, days: 1 },
        accounts[0].id
      );
      await call(page, 'spaces.join', result.data, account.id);
    } else {
      await call(page, 'spaces.create', { space, name }, account.id);
      await push(page, ops, space);
    }
  }
  await Promise.all(
    [owner, ...guests.map(([page]) => page)].map(async (page) => {
      await page.goto(`/spaces/${space}/open?${new URLSearchParams({ next: address })}`);
      await expect(page).not.toHaveURL(/\/open\?/);
      await expectSync(page, 'synced');
    })
  );
  return { space, accounts };
}
