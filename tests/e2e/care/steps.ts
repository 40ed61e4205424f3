import { join } from 'node:path';
import type { Page } from '@playwright/test';
import Sqlite from 'better-sqlite3';
import { INSULIN } from '../../support/care';
import type { TestServer } from '../../support/server';
import { made } from '../steps';

export const LONDON = { timezoneId: 'Europe/London' };

/** Maddy, who has had insulin at 08:00 and 20:00 since 10 June 2025. */
export function maddyOnInsulin(fields = {}) {
  const pet = made('pet', { name: 'Maddy', species: 'Dog' });
  const schedule = made('schedule', { ...INSULIN, pet: pet.id, ...fields });
  return { pet, schedule, ops: [pet, schedule] };
}

/** By London's summer time in June 2025. */
export const setTime = (page: Page, time: string) =>
  page.clock.setFixedTime(`2025-06-${time}:00+01:00`);

/** The server goes by the real clock, so a test moves a time in its tables instead. */
export function backdate(server: TestServer, statement: string, ...values: unknown[]) {
  const database = new Sqlite(join(server.data, 'satchel.db'), { fileMustExist: true });
  database.prepare(statement).run(...values);
  database.close();
}

export const doseAt = (page: Page, time: string) =>
  page.getByRole('listitem').filter({ has: page.locator('time', { hasText: time }) });

export const section = (page: Page, name: string) =>
  page.locator('section', { has: page.getByRole('heading', { name, exact: true }) });
