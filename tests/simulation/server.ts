import type { Transport } from '$lib/device/sync/transport';
import type { Mutation } from '$lib/model/mutation';
import type { PushRequest } from '$lib/model/protocol';
import { Backend, type Member } from '../support/backend';

/** An accepted mutation, as someone who watches the wire would note it down. */
export interface Landed extends Mutation {
  readonly space: string;
  readonly stamp: number;
  readonly seq: number;
}

interface Backup {
  readonly bytes: Buffer;
  readonly journal: Map<string, Landed>;
}

/** Accounts with nothing in them. Made once, since hashing passwords is slow on purpose. */
export async function emptyAccounts(names = ['ada', 'bob']) {
  const backend = await Backend.start();
  const members: Member[] = [];
  for (const name of names) members.push(await backend.signUp(name));
  const bytes = await backend.backup();
  await backend.close();
  return { members, bytes };
}

export type Accounts = Awaited<ReturnType<typeof emptyAccounts>>;

/** The real server, with a journal of what it has accepted that is backed up along with it. */
export class Server {
  backend!: Backend;
  time = Date.UTC(2030, 0);
  /** By space and mutation id, in the order of first acceptance. */
  journal = new Map<string, Landed>();
  /** Counts the pushes that reached it. */
  pushes = 0;
  readonly #backups: Backup[] = [];

  static async start({ bytes }: Accounts, pageRecords: number) {
    const server = new Server();
    server.backend = await Backend.start({ pageRecords, now: () => server.time }, bytes, true);
    server.#backups.push({ bytes, journal: new Map() });
    return server;
  }

  transport(member: Member, onCommit: (seq: number) => void): Transport {
    const { push, pull } = this.backend.transport(member);
    const watchedPush = async (request: PushRequest) => {
      const { journal } = this;
      this.pushes++;
      const reply = await push(request);
      if ('rewound' in reply) return reply;
      const before = journal.size;
      reply.verdicts.forEach((verdict, index) => {
        const key = `${request.space} ${verdict.id}`;
        if (verdict.status !== 'accepted' || journal.has(key)) return;
        const mutation = request.mutations[index] as Mutation;
        journal.set(key, {
          ...mutation,
          space: request.space,
          stamp: verdict.at,
          seq: verdict.seq
        });
      });
      if (journal.size > before) onCommit(reply.head.seq);
      return reply;
    };
    return { push: watchedPush, pull };
  }

  async backUp() {
    const journal = new Map(this.journal);
    this.#backups.push({ bytes: await this.backend.backup(), journal });
  }

  async restore(choice: number) {
    const { bytes, journal } = this.#backups[choice % this.#backups.length] as Backup;
    this.journal = new Map(journal);
    await this.backend.restore(bytes);
  }
}
