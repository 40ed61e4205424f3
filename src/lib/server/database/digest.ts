import { hash } from 'node:crypto';

/** A number of 48 bits that stands for a text. Migrations have it as the function `digest`. */
export const digest = (text: string): number => parseInt(hash('sha256', text).slice(0, 12), 16);

/** The same in PostgreSQL's words. */
export const digestInPostgres = (text: string): string =>
  `('x' || left(encode(sha256(convert_to(${text}, 'UTF8')), 'hex'), 12))::bit(48)::bigint`;
