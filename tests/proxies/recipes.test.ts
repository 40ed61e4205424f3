import { createHash, X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { chromium, type Page } from '@playwright/test';
import { expect, onTestFinished, test, vi } from 'vitest';
import { findChromium, QUIET_FLAGS } from '../../scripts/chromium.js';
import { freePort } from '../../scripts/postgres.js';
import { addFiles, asFile, downloadOf } from '../e2e/files/steps';
import { PASSWORD } from '../process/visitor';
import { selfSigned } from '../support/certificate';
import { noise } from '../support/files';
import { newPet, times } from '../support/operations';
import { scratchFolder, scratchServer } from '../support/scratch';
import { SecureVisitor } from '../support/secure-visitor';
import { caddy, nginx, recipe } from './proxies';

async function browserTrusting(cert: string) {
  const key = new X509Certificate(readFileSync(cert)).publicKey.export({
    type: 'spki',
    format: 'der'
  });
  const trust = `--ignore-certificate-errors-spki-list=${createHash('sha256').update(key).digest('base64')}`;
  const browser = await chromium.launch({
    executablePath: await findChromium(),
    args: [...QUIET_FLAGS, trust]
  });
  onTestFinished(() => browser.close());
  return browser;
}

async function signUp(page: Page, answers: Record<string, string>) {
  for (const [label, answer] of Object.entries(answers)) {
    await page.getByLabel(label, { exact: true }).fill(answer);
  }
  await page.getByRole('button', { name: 'Sign up' }).click();
  await page.locator('[data-sync-state=synced]').waitFor();
}

test.each([
  ['Caddy', caddy],
  ['nginx', nginx]
])('sign-up, sync, files and live updates work through %s', async (_, startProxy) => {
  const [folder, port] = [scratchFolder(), await freePort()];
  const origin = `https://localhost:${port}`;
  const { agent, ...files } = selfSigned(folder);
  const args = recipe(/^ *satchel serve (--origin .+)/m, [['https://satchel.example.com', origin]]);
  const server = await scratchServer({ args: args.split(' ') });
  startProxy({ folder, port, upstream: new URL(server.url).host, ...files });
  const phone = new SecureVisitor(origin, agent);
  await vi.waitFor(async () => expect((await phone.send('/healthz')).body).toBe('ok\n'), 30_000);

  const page = await (await browserTrusting(files.cert)).newPage();
  await page.goto(`${origin}/signup`);
  await signUp(page, { Username: 'ada', Email: 'ada@example.com', Password: PASSWORD });
  expect(await page.context().cookies()).toMatchObject([{ secure: true, httpOnly: true }]);
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');

  // A proxy that held events back would deliver neither the first one nor the notice.
  await phone.logIn('ada');
  const stream = await phone.listen();
  await page.goto(`${origin}/owners/new`);
  await page.getByLabel('Name', { exact: true }).fill('Ann');
  await page.locator('form .primary').click();
  await vi.waitFor(() => expect(stream.heard()).toContain('"seq":1'), 15_000);
  stream.close();

  // Nearly the largest request that a device makes.
  await page.goto(`${origin}/pets`);
  await phone.wire.send(...times(17, (n) => newPet(`p${n}`, { notes: 'x'.repeat(50_000) })));
  await page.getByRole('link', { name: 'p0', exact: true }).waitFor();
  expect(await phone.wire.download()).toHaveLength(18);

  const film = noise(3_000_000);
  await page.getByRole('link', { name: 'p0', exact: true }).click();
  await addFiles(page, asFile('film.bin', film));
  await page.getByRole('link', { name: 'film.bin' }).waitFor();
  await page.locator('[data-sync-state=synced]').click();
  await page.getByRole('button', { name: 'Free up space' }).click();
  await page.getByText('Freed 3 MB').waitFor();
  await page.goBack();
  expect((await downloadOf(page.getByRole('link', { name: 'film.bin' }))).bytes.equals(film)).toBe(
    true
  );

  await phone.logIn('ada', 'wrong', { headers: { 'x-forwarded-for': '192.0.2.1' } });
  await vi.waitFor(
    () => expect(server.log.at(-1)).toMatchObject({ status: 401, address: '127.0.0.1' }),
    15_000
  );
});
