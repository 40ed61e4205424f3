import {
  attachmentsWith,
  contentsOf,
  fileOf,
  isAttachment,
  isUploaded,
  thumbnailOf,
  type Content,
  type Hash
} from '$lib/model/files/attachment';
import { piecesOfBlob } from '$lib/model/files/protocol';
import type { Operation, Refusal } from '$lib/model/mutation';
import type { StoredRecord } from '$lib/model/record';
import type { Lender } from '../move';
import type { FileBacklog } from '../sync/status';
import { RequestFailed } from '../sync/transport';
import { readFile, writeFile } from './blobs';
import { keyOf, type HeldFile } from './file-database';
import { FileSync, type FileSyncOptions } from './file-sync';

/** A file that exists only on this device. */
export interface UnsentFile extends HeldFile {
  /** The bytes that the server has so far. */
  readonly sent: number;
  /** Why it will not be sent as things stand. */
  readonly refusal?: string;
}

const JUST_REMOVED = 'This file has just been removed from this device.';
const NOT_ARRIVED = 'has not reached the server yet from the device that added it';

/** The bytes behind one space's attachments, as one tab sees them. */
export class SpaceFiles {
  readonly sync: FileSync;

  constructor(readonly options: FileSyncOptions) {
    this.sync = new FileSync(options);
  }

  isHeld(hash: Hash): boolean {
    return this.sync.found.held.has(hash);
  }

  isUploaded(hash: Hash): boolean {
    return isUploaded(this.options.replica.view.confirmed, hash);
  }

  get unsent(): UnsentFile[] {
    const { found, transfers } = this.sync;
    return [...found.held.values()]
      .filter(({ state, name }) => state === 'unsent' && name !== undefined)
      .map((file) => ({
        ...file,
        sent: transfers?.progress.get(file.hash) ?? 0,
        refusal: this.#refusalOf(file.hash)
      }));
  }

  get backlog(): FileBacklog {
    const { found, failure, isCurrent, transfers } = this.sync;
    // A thumbnail is not counted beside its picture.
    const count = (files: readonly HeldFile[]): number =>
      files.filter(({ name }) => name).length || Math.min(files.length, 1);
    const fetching = found.downloads.filter(
      ({ hash }) => !this.isHeld(hash) && !transfers?.refusalOf(hash)
    );
    return {
      sending: count(found.uploads.filter(({ hash }) => !this.#refusalOf(hash))),
      refused: count(found.uploads.filter(({ hash }) => this.#refusalOf(hash))),
      fetching: fetching.length,
      isCurrent,
      failure
    };
  }

  /**
   * Stores bytes for an attachment that is about to be saved. If none is, they go after a day.
   * @param name is absent for a thumbnail.
   */
  async store(blob: Blob, name?: string, expected?: Content): Promise<Content> {
    const { database, place, now } = this.options;
    const about = { ...place, name, state: 'saving', isKept: false, time: now() } as const;
    const file = await writeFile(database, about, piecesOfBlob(blob), expected);
    this.sync.onStored(file);
    return { hash: file.hash, size: file.size };
  }

  /**
   * The bytes, from the device or else from the server. It rejects with a `RequestFailed` that says
   * why not, or with a fault of the device's storage.
   * @param name is absent for a thumbnail.
   */
  async open(content: Content, name?: string): Promise<Blob> {
    const { database, place, now } = this.options;
    const key = keyOf(place, content.hash);
    const held = await database.files.get(key);
    const file = held ?? (await this.#download(content, name));
    const blob = await readFile(database, file);
    if (!blob) throw new RequestFailed('server', JUST_REMOVED);
    if (!held) await this.sync.trim();
    // On a full disk this can fail, which must not keep the file from opening.
    else if (!held.isKept)
      await database.files.update(key, { opened: now() }).catch(() => undefined);
    return blob;
  }

  lenderTo(other: SpaceFiles): Lender {
    return (ops) => this.#lend(ops, other);
  }

  /**
   * The device holds a copy's bytes until the server has them in the other space. The server's own
   * are no substitute, since the original may be purged before the copy lands.
   */
  async #lend(ops: readonly Operation[], to: SpaceFiles): Promise<Refusal | undefined> {
    const { database, place, now } = this.options;
    const copies = ops.filter((op) => op.op === 'create').filter(isAttachment);
    if (!copies.length) return undefined;
    await this.sync.review();
    const absent = copies.find((copy) =>
      contentsOf(copy).some(({ hash }) => !this.isHeld(hash) && !this.isUploaded(hash))
    );
    if (absent) {
      return {
        code: 'state',
        message: `“${absent.fields.name}” ${NOT_ARRIVED}. Wait for it, or delete it first.`
      };
    }
    const share = (hashes: readonly Hash[]): Promise<Hash[]> =>
      database.share(place, hashes, to.options.place, now());
    const lacking = new Set(await share(copies.flatMap(contentsOf).map(({ hash }) => hash)));
    for (const copy of copies) {
      const name = String(copy.fields.name);
      try {
        for (const content of contentsOf(copy).filter(({ hash }) => lacking.delete(hash))) {
          await this.#download(content, content.hash === fileOf(copy).hash ? name : undefined);
          // At once, since the next download may push it out of the budget.
          if ((await share([content.hash])).length) throw new RequestFailed('server', JUST_REMOVED);
        }
      } catch (error) {
        if (!(error instanceof RequestFailed)) throw error;
        const why = error.kind === 'offline' ? 'Try again when you are online.' : error.message;
        return {
          code: 'state',
          message: `“${name}” has to be fetched to this device first. ${why}`
        };
      }
    }
  }

  /**
   * Gives up a file that cannot be sent, with its thumbnail. The account's own attachments of it go
   * to the trash, if its role allows. They are not purged, since another device may hold the bytes.
   */
  async discard(file: HeldFile): Promise<void> {
    const { database, replica, hasLeft } = this.options;
    const isOfFile = (record: StoredRecord): boolean => fileOf(record).hash === file.hash;
    const records = attachmentsWith(replica.view, file.hash).filter(isOfFile);
    const thumbnails = records
      .flatMap((record) => this.sync.found.held.get(thumbnailOf(record)?.hash ?? '') ?? [])
      .filter(
        ({ state, hash }) =>
          state === 'unsent' && attachmentsWith(replica.view, hash).every(isOfFile)
      );
    for (const { id, state, author } of hasLeft() ? [] : records) {
      // A refusal leaves the attachment as it is.
      if (!state && author === replica.actor.author) await replica.save([{ op: 'delete', id }]);
    }
    await database.drop([file, ...thumbnails]);
    await this.sync.review();
  }

  async #download({ hash, size }: Content, name: string | undefined): Promise<HeldFile> {
    const { transfers, found } = this.sync;
    if (!transfers || !this.isUploaded(hash))
      throw new RequestFailed('server', `This file ${NOT_ARRIVED}.`);
    const isKept = !name || found.downloads.some((wanted) => wanted.hash === hash);
    const file = await transfers.download({ hash, size, name, isKept });
    this.sync.found.held.set(hash, file);
    this.options.onStatus();
    return file;
  }

  #refusalOf(hash: Hash): string | undefined {
    return this.options.hasLeft()
      ? 'You are no longer in its space.'
      : this.sync.transfers?.refusalOf(hash);
  }
}
