// A key stands for the id of a mutation. The push's receipt then makes a retry safe.
import { createHmac } from 'node:crypto';
import type { MutationId } from '$lib/model/mutation';
import type { RecordId } from '$lib/model/record';
import { DAY_MS } from '$lib/model/zones';
import { digestOf } from '../accounts/tokens';
import type { Queries } from '../database/tables';
import type { Call } from './call';
import { badRequest, invalid } from './errors';

const HEADER = 'Idempotency-Key';
export const KEPT_MS = 7 * DAY_MS;
export const LONGEST_KEY = 255;

export interface Ids {
  readonly mutation: MutationId;
  readonly record: RecordId;
}

export class IdempotencyKey {
  readonly #row: { token: string; id: string };
  /** Keyed by what the server does not keep, so that it tells nothing of an erased record. */
  readonly #request: string;

  /** @param content is the body, or its hash. */
  static of(call: Call, content: Buffer | string): IdempotencyKey | undefined {
    const key = call.request.headers.get(HEADER);
    if (key === null) return undefined;
    if (key && key.length <= LONGEST_KEY) return new IdempotencyKey(call, key, content);
    throw badRequest(HEADER, `${HEADER} must have 1 to ${LONGEST_KEY} characters.`);
  }

  private constructor(
    private readonly call: Call,
    key: string,
    content: Buffer | string
  ) {
    const { pathname, search } = new URL(call.request.url);
    const head = `${call.request.method} ${pathname}${search}\n`;
    this.#row = { token: call.token.id, id: digestOf(key) };
    this.#request = createHmac('sha256', key).update(head).update(content).digest('hex');
  }

  /** What an earlier attempt was given. */
  async earlier(db: Queries): Promise<Ids | undefined> {
    const row = await db
      .selectFrom('idempotency_keys')
      .selectAll()
      .where((where) => where.and(this.#row))
      .where('expires', '>', this.call.services.now())
      .executeTakeFirst();
    if (!row || row.request === this.#request) return row;
    throw invalid(HEADER, `This ${HEADER} has been used for another request.`);
  }

  /** False if another attempt has got there first. */
  claim({ mutation, record }: Ids): Promise<boolean> {
    const now = this.call.services.now();
    return this.call.services.database.write(async (db) => {
      await db.deleteFrom('idempotency_keys').where('expires', '<=', now).execute();
      const { numInsertedOrUpdatedRows } = await db
        .insertInto('idempotency_keys')
        .values({ ...this.#row, request: this.#request, mutation, record, expires: now + KEPT_MS })
        .onConflict((conflict) => conflict.doNothing())
        .executeTakeFirstOrThrow();
      return !!numInsertedOrUpdatedRows;
    });
  }
}
