import {
  contentsOf,
  isAttachment,
  isUploaded,
  type Content,
  type Hash
} from '$lib/model/files/attachment';
import { piecesOfBlob } from '$lib/model/files/protocol';
import type { Operation, Refusal } from '$lib/model/mutation';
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
    const { hash, size } = await writeFile(database, about, piecesOfBlob(blob), expected);
    return { hash, size };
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
    if (!blob)
      throw new RequestFailed('server', 'This file has just been removed from this device.');
    if (!held) await this.sync.trim();
    // On a full disk this can fail, which must not keep the file from opening.
    else if (!held.isKept)
      await database.files.update(key, { opened: now() }).catch(() => undefined);
    return blob;
  }

  lenderTo(other: SpaceFiles): Lender {
    return (ops) => this.#lend(ops, other);
  }

  async #lend(ops: readonly Operation[], to: SpaceFiles): Promise<Refusal | undefined> {
    const { database, place, now } = this.options;
    const copies = ops.filter((op) => op.op === 'create').filter(isAttachment);
    if (!copies.length) return undefined;
    await this.sync.review();
    // The server shares its own copy. With neither, a move would erase the way for the bytes to come.
    const absent = copies.find((copy) =>
      contentsOf(copy).some(({ hash }) => !this.isHeld(hash) && !this.isUploaded(hash))
    );
    if (absent) {
      return {
        code: 'state',
        message: `“${absent.fields.name}” ${NOT_ARRIVED}. Wait for it, or delete it first.`
      };
    }
    const hashes = copies.flatMap(contentsOf).map(({ hash }) => hash);
    await database.share(place, hashes, to.options.place, now());
  }

  /** Gives up a file that cannot be sent. Its attachment, if it has one still, stays without bytes. */
  async discard(file: HeldFile): Promise<void> {
    await this.options.database.drop([file]);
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
