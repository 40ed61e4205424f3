import { setTimeout as pause } from 'node:timers/promises';
import { v7 as newId } from 'uuid';
import { schema } from '$lib/collections';
import { readerOf } from '$lib/model/definitions/space-schema';
import { PIECE_BYTES } from '$lib/model/files/protocol';
import type { Operation } from '$lib/model/mutation';
import type { Cursor, Verdict } from '$lib/model/protocol';
import type { Reader } from '$lib/model/reader';
import { RecordTable } from '$lib/model/table';
import type { UserRow } from '$lib/server/database/tables';
import { storeOf } from '$lib/server/files/objects';
import type { DataLocation } from '$lib/server/files/open-store';
import { requirePaired } from '$lib/server/files/pairing';
import { Upload } from '$lib/server/files/upload';
import { Rejection } from '$lib/server/rejection';
import type { Services } from '$lib/server/services';
import { pull } from '$lib/server/sync/pull';
import { push } from '$lib/server/sync/push';
import type { ImportedFile } from '$lib/transfer/contents';
import { openServices, requireUser } from './open-services';

/** One account on a server, read and written the way a device would. */
export class AccountAccess {
  static async open(place: DataLocation, name: string): Promise<AccountAccess> {
    const services = await openServices(place);
    try {
      return new AccountAccess(services, await requireUser(services, name));
    } catch (error) {
      await services.database.close();
      throw error;
    }
  }

  private constructor(
    private readonly services: Services,
    private readonly user: UserRow
  ) {}

  async library(): Promise<Reader> {
    const { id, personal_space: space } = this.user;
    const table = new RecordTable();
    for (let after: Cursor | undefined = { seq: 0 }; after;) {
      const page = await pull(this.services, id, { space, seen: null, after });
      if ('rewound' in page) throw new Error('The database was restored meanwhile. Try again.');
      for (const record of page.records) table.put(record);
      after = page.next;
    }
    return readerOf(schema, table);
  }

  /** Saves one mutation. Returns why not, if the server refuses. */
  async save(ops: Operation[]): Promise<string | undefined> {
    const start = performance.now();
    const verdict = await this.#push(ops);
    if (verdict?.status !== 'accepted') return verdict?.refusal.message ?? '';
    // SQLite has no queue for its lock, so a running server gets it only in the gaps.
    await pause((performance.now() - start) / 4);
  }

  /** Stores the bytes of attachments that have been saved. Returns why not, if the server refuses. */
  async upload({ hash, size, blob }: ImportedFile): Promise<string | undefined> {
    const upload = new Upload(this.services, this.user.id, {
      space: this.user.personal_space,
      hash,
      size
    });
    try {
      const content = await blob();
      for (let state = await upload.begin(); !state.isStored;) {
        const piece = content.slice(state.received, state.received + PIECE_BYTES);
        state = await upload.receive(state.received, new Uint8Array(await piece.arrayBuffer()));
      }
    } catch (error) {
      if (error instanceof Rejection) return error.message;
      throw error;
    }
  }

  /** Throws unless this command would put files where the server looks for them. */
  async requireFileStore(): Promise<void> {
    await requirePaired(this.services.database, storeOf(this.services));
  }

  hasFileStore(): Promise<boolean> {
    return this.requireFileStore().then(
      () => true,
      () => false
    );
  }

  get largestFile(): number {
    return this.services.largestFile;
  }

  close(): Promise<void> {
    return this.services.database.close();
  }

  async #push(ops: Operation[]): Promise<Verdict | undefined> {
    const { id, personal_space: space } = this.user;
    const mutations = [{ id: newId(), ops }];
    const reply = await push(this.services, id, { space, seen: null, mutations });
    return 'verdicts' in reply ? reply.verdicts[0] : undefined;
  }
}
