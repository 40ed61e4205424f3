import type { SpaceId } from '$lib/model/record';
import { asMeant } from '$lib/model/roster';
import type { KnownRoster, KnownSpace, Store } from '../store/store';
import { RequestFailed, type Transport } from './transport';

const NONE: KnownRoster = { token: '', spaces: [] };

const noSpace = ({ name, lost }: KnownSpace): RequestFailed =>
  new RequestFailed(
    'server',
    lost === 'left'
      ? 'You are no longer in this space.'
      : `A space is not syncing. The server does not know you in “${name}”, as after a restore from a backup.`,
    { reason: 'no-space' }
  );

const isNoSpace = (failure: unknown): boolean =>
  failure instanceof RequestFailed && failure.detail.reason === 'no-space';

/** One tab's copy of the account's list of shared spaces. */
export class RosterCopy {
  #known = NONE;
  #turn = Promise.resolve();

  /** @param download stores the server's list, as `storeRoster` does. */
  constructor(
    private readonly store: Store,
    private readonly download: () => Promise<void>,
    private readonly onChange: () => void
  ) {}

  get spaces(): readonly KnownSpace[] {
    return this.#known.spaces;
  }

  find(space: SpaceId): KnownSpace | undefined {
    return this.spaces.find(({ id }) => id === space);
  }

  /** Catches up with the store. */
  async read(): Promise<void> {
    // It is stored as it was sent, since a tab of an earlier release may read or have written it.
    const { token, spaces: sent } = (await this.store.roster.get(0)) ?? NONE;
    const spaces = sent.map((space) => ({
      ...asMeant(space),
      members: space.members.map(asMeant)
    }));
    const known = { token, spaces };
    if (JSON.stringify(known) === JSON.stringify(this.#known)) return;
    this.#known = known;
    this.onChange();
  }

  /** Asks the server, unless the list has that token by the time that it is this call's turn. */
  refresh(token?: string): Promise<void> {
    const work = async (): Promise<void> => {
      if (token === this.#known.token) return;
      await this.download();
      await this.read();
    };
    return (this.#turn = this.#turn.then(work, work));
  }

  /** A transport that keeps the list current by what replies say, and does not ask in vain. */
  watching(transport: Transport): Transport {
    const send = async <T>(space: SpaceId, request: () => Promise<T>): Promise<T> => {
      if (!this.find(space)?.lost) {
        try {
          return await request();
        } catch (error) {
          if (!isNoSpace(error)) throw error;
          await this.refresh();
          if (!this.find(space)?.lost) throw error;
        }
      }
      throw noSpace(this.find(space) as KnownSpace);
    };
    return {
      forget: (request) => send(request.space, () => transport.forget(request)),
      push: async (request) => {
        const reply = await send(request.space, () => transport.push(request));
        if ('changes' in reply) await this.refresh(reply.roster ?? '');
        return reply;
      },
      pull: async (request) => {
        const reply = await send(request.space, () => transport.pull(request));
        if ('head' in reply) await this.refresh(reply.roster ?? '');
        return reply;
      }
    };
  }
}
