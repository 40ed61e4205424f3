import Dexie, { type Collection, type Table } from 'dexie';
import type { Content, Hash } from '$lib/model/files/attachment';
import type { AccountId, SpaceId } from '$lib/model/record';
import type { Storage } from '../store/store';

/** Whose files they are. Without an account, `account` is empty. */
export interface Place {
  readonly account: AccountId;
  readonly space: SpaceId;
}

/** Bytes that this device holds whole, for one space. It offers them to no other. */
export interface HeldFile extends Place, Content {
  /** What its pieces are under. A copy in another space shares them. */
  readonly blob: string;
  /** To tell it by, once its record is gone. A thumbnail has none. */
  readonly name?: string;
  /** `saving` until its record has been saved, and `sent` while the server says that it has it. */
  readonly state: 'saving' | 'unsent' | 'sent';
  /** It stays, however long ago it was used. */
  readonly isKept: boolean;
  /** When it was last stored, by the device's clock. */
  readonly time: number;
  readonly opened?: number;
}

/** WebKit fails on Blobs and on large values in IndexedDB. */
interface Piece {
  readonly blob: string;
  readonly n: number;
  readonly bytes: ArrayBuffer;
}

type FileKey = [AccountId, SpaceId, Hash];

export const keyOf = ({ account, space }: Place, hash: Hash): FileKey => [account, space, hash];

/**
 * The bytes of files, for every account on the device. Apart from the records, a long write holds
 * up no edit, and signing up hands files to the account without copying them.
 */
export class FileDatabase extends Dexie {
  declare files: Table<HeldFile, FileKey>;
  declare pieces: Table<Piece, [string, number]>;

  constructor(storage?: Storage) {
    super('satchel-files', {
      ...storage,
      chromeTransactionDurability: 'strict',
      cache: 'disabled'
    });
    this.version(1).stores({ files: '[account+space+hash], blob', pieces: '[blob+n]' });
  }

  writing<T>(work: () => Promise<T>): Promise<T> {
    return this.transaction('rw', this.tables, work);
  }

  /** An account's, in one space or in all. */
  filesOf(account: AccountId, space?: SpaceId): Collection<HeldFile, FileKey> {
    const start = space === undefined ? [account] : [account, space];
    return this.files.where(':id').between([...start, Dexie.minKey], [...start, Dexie.maxKey]);
  }

  piecesOf(blob: string): Collection<Piece, [string, number]> {
    return this.pieces.where(':id').between([blob, 0], [blob, Infinity]);
  }

  /** Erases pieces that no file has. Call it in a transaction. */
  async release(blob: string): Promise<void> {
    if (!(await this.files.where({ blob }).count())) await this.piecesOf(blob).delete();
  }

  /** Changes files, or drops those that become nothing. One stored or sent since is left alone. */
  revise(
    files: readonly HeldFile[],
    change: (file: HeldFile) => HeldFile | undefined
  ): Promise<void> {
    return this.writing(async () => {
      for (const file of files) {
        const key = keyOf(file, file.hash);
        const now = await this.files.get(key);
        if (now?.state !== file.state || now.time !== file.time) continue;
        const next = change(now);
        await (next ? this.files.put(next) : this.files.delete(key));
        if (!next) await this.release(now.blob);
      }
    });
  }

  drop(files: readonly HeldFile[]): Promise<void> {
    return this.revise(files, () => undefined);
  }

  /**
   * Lets another place have those of a place's files that it holds, before their records are saved
   * there. Returns the hashes that neither place holds.
   */
  share(from: Place, hashes: readonly Hash[], to: Place, time: number): Promise<Hash[]> {
    return this.writing(async () => {
      const lacking: Hash[] = [];
      for (const hash of hashes) {
        const file =
          (await this.files.get(keyOf(to, hash))) ?? (await this.files.get(keyOf(from, hash)));
        if (file) await this.files.put({ ...file, ...to, state: 'saving', time });
        else lacking.push(hash);
      }
      return lacking;
    });
  }

  /** The files of an account that exist only on this device. */
  countUnsent(account: AccountId): Promise<number> {
    return this.filesOf(account)
      .filter(({ state, name }) => state === 'unsent' && name !== undefined)
      .count();
  }

  erase(account: AccountId): Promise<void> {
    return this.writing(async () => this.drop(await this.filesOf(account).toArray()));
  }
}
