import { randomUUID } from 'node:crypto';

/** The throwaway server that `npm run test:postgres` has started. Without it, tests use SQLite. */
export const POSTGRES = process.env.TEST_POSTGRES;

/** Runs statements on a connection of their own, and returns the rows. */
export async function inPostgres(url: string, statements: string) {
  const { Client } = await import('pg');
  const client = new Client(url);
  await client.connect();
  return (await client.query(statements).finally(() => client.end())).rows;
}

/** The URL of a place that looks like an empty database, and is far quicker to make. */
export async function emptyPostgres() {
  if (!POSTGRES) throw new Error('Run this with "npm run test:postgres".');
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await inPostgres(POSTGRES, `create schema ${name}`);
  return `${POSTGRES}?application_name=${name}&options=-csearch_path%3D${name}`;
}
