// A file arrives piece by piece, at any of the servers. The last piece joins them all and checks
// the hash, and only then is there a file.
import { createHash } from 'node:crypto';
import { checkedType } from '$lib/model/files/media-type';
import { PIECE_BYTES, type SpaceFile, type UploadState } from '$lib/model/files/protocol';
import type { AccountId } from '$lib/model/record';
import type { Queries } from '../database/tables';
import { Rejection } from '../rejection';
import type { Services } from '../services';
import { commitUploaded } from '../sync/commit';
import type { SpaceAccess } from '../sync/spaces';
import { refused, requireRoom, shareIfRoom, spaceToUploadTo } from './upload-checks';
import { endGrace, eraseUnused, storeOf, withNewObject } from './objects';
import { dropUploads } from './references';

/** One account's upload of one file. */
export class Upload {
  readonly #key: Pick<SpaceFile, 'space' | 'hash'>;

  constructor(
    private readonly services: Services,
    private readonly account: AccountId,
    private readonly file: SpaceFile
  ) {
    this.#key = { space: file.space, hash: file.hash };
  }

  /** Starts it or finds where it stands. A file past a limit is refused here, before it is sent. */
  begin(): Promise<UploadState> {
    return this.#step();
  }

  /** A piece that is not the next one changes nothing, and the answer says which is. */
  async receive(start: number, piece: Uint8Array): Promise<UploadState> {
    const state = await this.#step();
    if (state.isStored || state.received !== start) return state;
    const expected = Math.min(PIECE_BYTES, this.file.size - start);
    if (piece.length !== expected) {
      throw new Rejection('BAD_REQUEST', `This piece must have ${expected} bytes.`);
    }
    return start + piece.length < this.file.size ? this.#keep(start, piece) : this.#finish(piece);
  }

  #keep(start: number, piece: Uint8Array): Promise<UploadState> {
    return withNewObject(this.services, piece.length, [piece], (object) =>
      this.#step(async (db) => {
        const { numUpdatedRows } = await db
          .updateTable('uploads')
          .set({ received: start + piece.length, at: this.services.now() })
          .where((where) => where.and({ ...this.#key, size: this.file.size, received: start }))
          .executeTakeFirstOrThrow();
        // Another tab has sent it meanwhile.
        if (!numUpdatedRows) return;
        await db
          .insertInto('pieces')
          .values({ ...this.#key, start, object })
          .execute();
        await endGrace(db, object);
      })
    );
  }

  async #finish(last: Uint8Array): Promise<UploadState> {
    const { services, file } = this;
    const store = storeOf(services);
    const pieces = await services.database.alone((db) =>
      db
        .selectFrom('pieces')
        .select('object')
        .where((where) => where.and(this.#key))
        .orderBy('start')
        .execute()
    );
    const digest = createHash('sha256');
    let type: string | undefined;
    let isWhole = pieces.length * PIECE_BYTES + last.length === file.size;
    async function* joined(): AsyncGenerator<Uint8Array> {
      for (const piece of [...pieces, undefined]) {
        const bytes = piece
          ? new Uint8Array(await new Response(await store.get(piece.object)).arrayBuffer())
          : last;
        isWhole &&= !piece || bytes.length === PIECE_BYTES;
        if (!isWhole) throw new Error('A piece is gone.');
        type ??= checkedType(bytes);
        digest.update(bytes);
        yield bytes;
      }
    }
    const stored = await withNewObject(services, file.size, joined(), async (object) => {
      if (digest.digest('hex') !== file.hash) return undefined;
      return this.#step(async (db) => {
        await db
          .insertInto('files')
          .values({ ...file, type: type ?? '', object })
          .onConflict((conflict) => conflict.doNothing())
          .execute();
        await endGrace(db, object);
      });
    }).catch((error) => (isWhole ? Promise.reject(error) : undefined));
    if (stored) return stored;

    // Pieces are gone if another tab has just finished. Otherwise it starts again.
    await eraseUnused(
      services,
      await services.database.writeSpace(file.space, (db) =>
        dropUploads(db, file.space, [file.hash])
      )
    );
    if (!isWhole) return this.#step();
    throw refused('What arrived is not the file that was announced: its hash differs.');
  }

  /** Makes a change, if the account may still send this file, and says where it then stands. */
  async #step(change?: (db: Queries) => Promise<void>): Promise<UploadState> {
    const { services, account, file } = this;
    storeOf(services);
    const { state, seq, released } = await services.database.writeSpace(file.space, async (db) => {
      const space = await spaceToUploadTo(db, account, file);
      await change?.(db);
      await shareIfRoom(services, db, account, space, file);
      const stored = await db
        .selectFrom('files')
        .select('size')
        .where((where) => where.and(this.#key))
        .executeTakeFirst();
      if (!stored) return this.#underWay(db, space);
      if (stored.size !== file.size) throw refused('The file with this hash has another size.');
      return {
        state: { received: file.size, isStored: true },
        seq: await commitUploaded(services, db, space, [file.hash]),
        released: await dropUploads(db, space.id, [file.hash])
      };
    });
    if (seq) services.notices.announce({ space: file.space, seq });
    await eraseUnused(services, released);
    return state;
  }

  async #underWay(
    db: Queries,
    space: SpaceAccess
  ): Promise<{ state: UploadState; seq?: number; released: string[] }> {
    const { services, file } = this;
    const upload = await db
      .selectFrom('uploads')
      .selectAll()
      .where((where) => where.and(this.#key))
      .executeTakeFirst();
    if (upload?.size === file.size) {
      return { state: { received: upload.received, isStored: false }, released: [] };
    }
    const released = upload ? await dropUploads(db, space.id, [file.hash]) : [];
    await requireRoom(services, db, space, file.size);
    await db
      .insertInto('uploads')
      .values({ ...file, received: 0, at: services.now() })
      .execute();
    return { state: { received: 0, isStored: false }, released };
  }
}
