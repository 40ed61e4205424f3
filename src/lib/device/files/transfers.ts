import { attachmentsWith, type Hash } from '$lib/model/files/attachment';
import { PIECE_BYTES } from '$lib/model/files/protocol';
import { RequestFailed } from '../sync/transport';
import { readPiece, writeFile, WrongBytes } from './blobs';
import { keyOf, type HeldFile } from './file-database';
import type { FileTransport } from './file-transport';
import type { SurveyOptions, Wanted } from './survey';

/** How long a file that the server has turned down is left alone, unless something changes. */
const REST_MS = 5 * 60_000;

export interface TransferOptions extends Pick<
  SurveyOptions,
  'replica' | 'database' | 'place' | 'now'
> {
  readonly transport: FileTransport;
  /** Some more bytes have got through. */
  onProgress(): void;
  /** A file that was to be sent is no longer on the device, by another tab's doing. */
  onDropped(): void;
}

/** Moves one space's files, one piece to a request, so that an edit never waits behind a file. */
export class Transfers {
  /** The bytes that have got through, of each file that is under way or was cut off. */
  readonly progress = new Map<Hash, number>();
  readonly #refused = new Map<Hash, { reason: string; time: number }>();
  readonly #downloading = new Map<Hash, Promise<HeldFile>>();

  constructor(private readonly options: TransferOptions) {}

  /** Why the server does not take a file or give it, if that is about this file alone. */
  refusalOf(hash: Hash): string | undefined {
    return this.#refused.get(hash)?.reason;
  }

  isResting(hash: Hash): boolean {
    const since = this.#refused.get(hash)?.time;
    return since !== undefined && Math.abs(this.options.now() - since) < REST_MS;
  }

  /** Gives the files that were turned down another try. */
  forgetRefusals(): void {
    this.#refused.clear();
  }

  /**
   * Goes on from wherever the server is. True once the server has the file.
   * @param mayGoOn is asked between pieces.
   */
  async upload(file: HeldFile, mayGoOn: () => boolean): Promise<boolean> {
    const { replica, database, transport } = this.options;
    const { space, hash, size } = file;
    if (!attachmentsWith(replica.view.confirmed, hash).length) return false;
    try {
      let state = await transport.beginUpload({ space, hash, size });
      this.#refused.delete(hash);
      while (!state.isStored) {
        this.#note(hash, state.received);
        if (!mayGoOn()) return false;
        const piece = await readPiece(database, file, state.received);
        if (!piece) {
          // One that is still listed would be found again, and tried without end.
          const listed = await database.files.get(keyOf(file, hash));
          if (listed?.blob !== file.blob) this.options.onDropped();
          return false;
        }
        state = await transport.sendPiece({ space, hash, size }, state.received, piece);
      }
      this.#note(hash, size);
      return true;
    } catch (error) {
      // Its record has been purged or lost in a restore, which the next pull tells.
      const isUnwanted = error instanceof RequestFailed && error.detail.reason === 'file-unwanted';
      if (!isUnwanted && !this.#isRefusal(hash, error)) throw error;
      return false;
    }
  }

  /** Rejects with a `RequestFailed`, or with a fault of the device's storage. */
  download(wanted: Wanted): Promise<HeldFile> {
    const { hash } = wanted;
    const downloading =
      this.#downloading.get(hash) ??
      this.#fetch(wanted).finally(() => {
        this.#downloading.delete(hash);
        this.progress.delete(hash);
      });
    this.#downloading.set(hash, downloading);
    return downloading;
  }

  async #fetch({ hash, size, name, isKept }: Wanted): Promise<HeldFile> {
    const { database, place, transport, now } = this.options;
    // Another tab may have fetched it.
    const present = await database.files.get(keyOf(place, hash));
    if (present) return present;
    const note = (done: number): void => this.#note(hash, done);
    async function* pieces(): AsyncGenerator<ArrayBuffer> {
      for (let start = 0; start < size; start += PIECE_BYTES) {
        if (start) note(start);
        yield transport.fetchPiece({ space: place.space, hash, size }, start);
      }
    }
    try {
      const about = { ...place, name, isKept, state: 'sent', time: now() } as const;
      const file = await writeFile(database, about, pieces(), { hash, size });
      this.#refused.delete(hash);
      return file;
    } catch (fault) {
      const damaged = new RequestFailed('server', 'The server’s copy of this file is damaged.', {
        reason: 'file-missing'
      });
      const error = fault instanceof WrongBytes ? damaged : fault;
      this.#isRefusal(hash, error);
      throw error;
    }
  }

  #note(hash: Hash, done: number): void {
    this.progress.set(hash, done);
    this.options.onProgress();
  }

  /** Remembers an answer that is about this file alone. */
  #isRefusal(hash: Hash, error: unknown): boolean {
    if (!(error instanceof RequestFailed)) return false;
    const { kind, detail, message: reason } = error;
    const isRefusal = kind === 'too-large' || !!detail.reason?.startsWith('file-');
    if (isRefusal) this.#refused.set(hash, { reason, time: this.options.now() });
    return isRefusal;
  }
}
