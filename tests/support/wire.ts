import { randomUUID } from 'node:crypto';
import type { Transport } from '$lib/device/sync/transport';
import type { Mutation, Operation } from '$lib/model/mutation';
import type { Cursor, Mark, PullReply, PushReply } from '$lib/model/protocol';
import type { StoredRecord } from '$lib/model/record';

export const mutation = (...ops: Operation[]): Mutation => ({ id: randomUUID(), ops });

/** Speaks the sync protocol about one space, with none of a device's own checks. */
export class Wire {
  constructor(
    readonly transport: Transport,
    readonly space: string
  ) {}

  push(mutations: Mutation[], seen: Mark | null = null) {
    return this.transport.push({ space: this.space, seen, mutations }) as Promise<PushReply>;
  }

  pull(after: Cursor = { seq: 0 }, seen: Mark | null = null) {
    return this.transport.pull({ space: this.space, seen, after }) as Promise<PullReply>;
  }

  /** One new mutation. Returns its verdict. */
  async send(...ops: Operation[]) {
    return (await this.push([mutation(...ops)])).verdicts[0];
  }

  /** Every record, from every page. */
  async download() {
    const records: StoredRecord[] = [];
    for (let after: Cursor | undefined = { seq: 0 }; after;) {
      const page = await this.pull(after);
      records.push(...page.records);
      after = page.next;
    }
    return records;
  }
}
