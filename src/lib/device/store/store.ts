import Dexie, { type DexieOptions, type Table } from 'dexie';
import { v4 as randomId } from 'uuid';
import type { Mutation, Operation, Refusal } from '$lib/model/mutation';
import type { Mark } from '$lib/model/protocol';
import type { RecordId, SpaceId, Stamp, StoredRecord } from '$lib/model/record';
import type { SharedSpace } from '$lib/model/roster';

/** Where this device stands in one space. */
export interface SpaceState {
  readonly id: SpaceId;
  /** Changes whenever stored mutations are rewritten, so that tabs drop what they have read. */
  readonly epoch: string;
  /** Counts the replies applied. A reply is applied only if none has been since its request. */
  readonly replies: number;
  readonly seen: Mark | null;
  /** The commit that the chunks add up to. */
  readonly seq: number;
  /** The highest chunk number given out. */
  readonly top: number;
  /** Chunks up to here have been rewritten. A tab that had not read this far starts over. */
  readonly floor: number;
  /** The chunks are from before the server was restored, and the next pull replaces them. */
  readonly stale: boolean;
  /** The chunks and the log may still hold the content of purged records. */
  readonly dirty: boolean;
}

/** Confirmed records as a JSON array. Where two chunks hold one record, the later is right. */
export interface Chunk {
  readonly space: SpaceId;
  readonly n: number;
  readonly json: string;
  /** Only on number 0, which is the startup cache. */
  readonly stamp?: string;
}

/** A mutation that was saved on this device. */
export interface Saved extends Mutation {
  /** The order of saving. */
  readonly n: number;
  /** By the device's clock, so only good for showing. */
  readonly time: number;
  /** Resent, and its effect is already part of the stale chunks. */
  readonly inCopy?: boolean;
}

/** What is saved in another space once a mutation has been accepted: the end of a move. */
export interface FollowUp {
  readonly space: SpaceId;
  readonly ops: readonly Operation[];
}

export interface Entry extends Saved {
  readonly space: SpaceId;
  readonly status: 'waiting' | 'refused' | 'held';
  readonly refusal?: Refusal;
  /** The epoch in which its own values were checked against confirmed fields. A restore ends it. */
  readonly checkedIn?: string;
  /** Under the name that devices have stored it by. */
  readonly sequel?: FollowUp;
}

export interface Acknowledged extends Saved {
  readonly at: Stamp;
  readonly seq: number;
}

/** The mutations that one push got accepted, kept in case the server is restored from a backup. */
export interface LogRow {
  readonly key: number;
  readonly space: SpaceId;
  /** The highest among its mutations. */
  readonly seq: number;
  /** When they landed, by the server's clock. */
  readonly at: Stamp;
  readonly mutations: readonly Acknowledged[];
}

/** The device's copy of a record that a restored server lacks, or has in an older state. */
export interface Missing {
  readonly space: SpaceId;
  readonly id: RecordId;
  readonly record: StoredRecord;
}

export interface KnownSpace extends SharedSpace {
  /**
   * `left`: the server has said that the account is out, and only unsent edits are kept.
   * `unknown`: the server no longer lists it and does not say why, so everything is kept.
   */
  readonly lost?: 'left' | 'unknown';
}

/** The account's shared spaces, as the server last listed them. */
export interface KnownRoster {
  readonly token: string;
  readonly spaces: readonly KnownSpace[];
}

export type Storage = Pick<DexieOptions, 'indexedDB' | 'IDBKeyRange'>;

/** One account's IndexedDB database, or the one that is used without an account. */
export class Store extends Dexie {
  declare spaces: Table<SpaceState, SpaceId>;
  declare roster: Table<KnownRoster, 0>;
  declare chunks: Table<Chunk, [SpaceId, number]>;
  declare outbox: Table<Entry, number, Omit<Entry, 'n'>>;
  declare log: Table<LogRow, number, Omit<LogRow, 'key'>>;
  declare missing: Table<Missing, [SpaceId, RecordId]>;

  constructor(name: string, storage?: Storage) {
    super(name, { ...storage, chromeTransactionDurability: 'strict', cache: 'disabled' });
    this.version(1).stores({
      spaces: 'id',
      roster: '',
      chunks: '[space+n]',
      outbox: '++n, [space+status]',
      log: '++key, [space+seq], [space+at]',
      missing: '[space+id]'
    });
  }

  reading<T>(work: () => Promise<T>): Promise<T> {
    return this.transaction('r', this.tables, work);
  }

  writing<T>(work: () => Promise<T>): Promise<T> {
    return this.transaction('rw', this.tables, work);
  }

  /** The edits and copies, in any space, that exist only on this device. */
  countUnsent(): Promise<number> {
    return this.reading(async () => (await this.outbox.count()) + (await this.missing.count()));
  }

  /** Starts the space afresh if it has no state, which is also how a wiped database recovers. */
  async stateOf(id: SpaceId): Promise<SpaceState> {
    const start = { replies: 0, seen: null, seq: 0, top: 0, floor: 0, stale: false, dirty: false };
    return (
      (await this.spaces.get(id)) ??
      this.writing(async () => {
        const state = (await this.spaces.get(id)) ?? { id, epoch: randomId(), ...start };
        await this.spaces.put(state);
        return state;
      })
    );
  }

  /**
   * Applies a reply to a request that was made in state `before`. If another tab's reply came
   * first, this one is dropped and false is returned: asking again is always safe, and it spares
   * tabs from holding a lock across the network.
   */
  applyReply(
    before: SpaceState,
    work: (state: SpaceState) => Promise<Partial<SpaceState>>
  ): Promise<boolean> {
    return this.writing(async () => {
      const state = await this.spaces.get(before.id);
      if (state?.epoch !== before.epoch || state.replies !== before.replies) return false;
      await this.spaces.put({ ...state, ...(await work(state)), replies: state.replies + 1 });
      return true;
    });
  }
}

/** The bounds, for Dexie's `between`, of a space's keys whose second part is above `after`. */
export const inSpace = (
  space: SpaceId,
  after: unknown = Dexie.minKey,
  upTo: unknown = Dexie.maxKey
): [unknown[], unknown[], false, true] => [[space, after], [space, upTo], false, true];
