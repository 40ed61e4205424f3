import { isIPv6 } from 'node:net';
import type { RateLimiterAbstract as Limiter, RateLimiterRes } from 'rate-limiter-flexible';
import { counted } from '$lib/model/text';
import type { Database } from '../database/database';
import { Rejection } from '../rejection';
import { digestOf } from './tokens';

const QUARTER_HOUR = 15 * 60;

/** What each address keeps while an account is being guessed at from many. */
const TRIES_UNDER_ATTACK = 2;

/** One subscriber holds a whole /64 of IPv6 addresses, so it counts as one. */
function networkOf(address: string): string {
  const plain = address.replace(/^::ffff:(?=\d+\.)/i, '');
  if (!isIPv6(plain)) return plain;
  const [head = [], tail = []] = plain.split('::').map((part) => part.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return groups
    .slice(0, 4)
    .map((group) => parseInt(group, 16).toString(16))
    .join(':');
}

/** Behind a proxy that is set up wrongly, an address can be any text. */
const keyOf = (address: string): string => networkOf(address).slice(0, 64);

function tooMany({ msBeforeNext }: RateLimiterRes, what: string): Rejection {
  const retryAfterSeconds = Math.ceil(msBeforeNext / 1_000);
  const wait = counted(Math.ceil(retryAfterSeconds / 60), 'minute');
  return new Rejection('TOO_MANY_REQUESTS', `Too many ${what}. Try again in ${wait}.`, {
    retryAfterSeconds
  });
}

/** Counts one attempt, and rejects it if that is one too many. */
async function spend(
  limiter: Limiter,
  key: string,
  { most = limiter.points, what = 'attempts' } = {}
): Promise<void> {
  const count = await limiter.penalty(key);
  if (count.consumedPoints > most) throw tooMany(count, what);
}

/**
 * Limits guessing and sign-ups. No count that a stranger can raise refuses an account's owner:
 * guesses from elsewhere only leave each address fewer tries.
 */
export class Throttle {
  readonly #byAddress: Limiter;
  readonly #byAccountAndAddress: Limiter;
  readonly #byAccount: Limiter;
  readonly #signUps: readonly Limiter[];
  readonly #testPushes: Limiter;
  readonly #challenges: Limiter;
  readonly #apiRequests: Limiter;
  readonly #wrongTokens: Limiter;

  constructor(database: Database) {
    this.#byAddress = database.limiter('address', { points: 50, duration: QUARTER_HOUR });
    this.#byAccountAndAddress = database.limiter('pair', { points: 10, duration: QUARTER_HOUR });
    this.#byAccount = database.limiter('account', { points: 50, duration: QUARTER_HOUR });
    this.#testPushes = database.limiter('test-push', { points: 10, duration: QUARTER_HOUR });
    this.#challenges = database.limiter('challenge', { points: 60, duration: 60 });
    this.#apiRequests = database.limiter('api', { points: 600, duration: 60 });
    this.#wrongTokens = database.limiter('wrong-token', { points: 50, duration: QUARTER_HOUR });
    this.#signUps = [
      database.limiter('names-minute', { points: 30, duration: 60 }),
      database.limiter('names-day', { points: 300, duration: 24 * 3_600 })
    ];
  }

  /** Also covers changes of name, which tell just as well whether an address has an account. */
  async claimName(address: string): Promise<void> {
    for (const limiter of this.#signUps) await spend(limiter, keyOf(address));
  }

  testPush(account: string): Promise<void> {
    return spend(this.#testPushes, account);
  }

  /** Anyone may ask for a passkey's challenge, and each is a row in the database. */
  challenge(address: string): Promise<void> {
    return spend(this.#challenges, keyOf(address));
  }

  apiRequest(token: string): Promise<void> {
    return spend(this.#apiRequests, token, { what: 'requests with this token' });
  }

  /** A good token from the same address is never held up by these. */
  wrongToken(address: string): Promise<void> {
    return spend(this.#wrongTokens, keyOf(address), { what: 'requests without a valid token' });
  }

  /** Counts a guess before it is checked, so that parallel ones count, and a right one not at all. */
  async guess(address: string, name: string, check: () => Promise<boolean>): Promise<boolean> {
    const network = keyOf(address);
    // What was typed can be of any length, and may be a password in the wrong box.
    const account = digestOf(name);
    const pair = `${network} ${account}`;
    await spend(this.#byAddress, network);
    const underAttack = (await this.#byAccount.get(account))?.remainingPoints === 0;
    await spend(this.#byAccountAndAddress, pair, underAttack ? { most: TRIES_UNDER_ATTACK } : {});

    const right = await check();
    if (right) {
      await this.#byAddress.reward(network);
      await this.#byAccountAndAddress.delete(pair);
    } else await this.#byAccount.penalty(account);
    return right;
  }
}
