import assert from 'node:assert/strict';
import type { FileTransport } from '$lib/device/files/file-transport';
import type { Mutation, Refusal } from '$lib/model/mutation';
import type { Notice, PushRequest } from '$lib/model/protocol';
import type { Actor, Role } from '$lib/model/roles';
import { Backend, overWire, type Member } from '../support/backend';

/** The first account's shared space. The second account's place in it keeps changing. */
export const SHARED = 'the-shared-space';

/** An accepted mutation, as someone who watches the wire would note it down. */
export interface Landed extends Mutation {
  readonly space: string;
  readonly actor: Actor;
  readonly stamp: number;
  readonly seq: number;
}

/** A mutation that the server did not apply. */
export interface Stopped extends Mutation {
  readonly space: string;
  readonly refusal: Refusal;
  /** The server has been restored since, so what stood in its way may be gone. */
  isOutdated?: boolean;
}

interface Backup {
  readonly bytes: Buffer;
  readonly objects?: Map<string, Buffer>;
  readonly journal: Map<string, Landed>;
  readonly guestRole: Role | undefined;
}

/** Accounts with nothing in them. Made once, since hashing passwords is slow on purpose. */
export async function emptyAccounts(names = ['ada', 'bob']) {
  const backend = await Backend.start({ now: () => 0 });
  const members: Member[] = [];
  for (const name of names) members.push(await backend.signUp(name));
  const bytes = await backend.backup();
  await backend.as(members[0]).spaces.create({ space: SHARED, name: 'Shared' });
  const withSpace = await backend.backup();
  await backend.close();
  return { members, bytes, withSpace };
}

export type Accounts = Awaited<ReturnType<typeof emptyAccounts>>;

/** The real server, with a journal of what it has accepted that is backed up along with it. */
export class Server {
  backend!: Backend;
  time = Date.UTC(2030, 0);
  /** By space and mutation id, in the order of first acceptance. */
  journal = new Map<string, Landed>();
  /** The ids of all mutations and new records that it has accepted, whatever it has lost since. */
  readonly acknowledged = new Set<string>();
  /** Every verdict other than an acceptance, whatever it has lost since. */
  readonly stopped: Stopped[] = [];
  /** The second account's role in the shared space, if it has one. */
  guestRole: Role | undefined;
  /** Counts the pushes and pieces of files that reached it. */
  pushes = 0;
  readonly #backups: Backup[] = [];

  static async start(accounts: Accounts, pageRecords: number, guestRole?: Role) {
    const server = new Server(accounts);
    const bytes = guestRole ? accounts.withSpace : accounts.bytes;
    server.backend = await Backend.start(
      { pageRecords, wholeCommits: 3, now: () => server.time },
      bytes,
      true
    );
    if (!guestRole) server.#backups.push({ bytes, journal: new Map(), guestRole });
    else await server.setGuestRole(guestRole).then(() => server.backUp());
    return server;
  }

  private constructor(private readonly accounts: Accounts) {}

  transport(member: Member, onCommit: (notice: Notice) => void) {
    const { push, pull, forget } = this.backend.transport(member);
    const watchedPush = async (request: PushRequest) => {
      const { journal } = this;
      const { space } = request;
      const actor = this.#actor(member, space);
      this.pushes++;
      const reply = await push(request);
      if ('rewound' in reply) return reply;
      const before = journal.size;
      reply.verdicts.forEach((verdict, index) => {
        const key = `${space} ${verdict.id}`;
        const mutation = request.mutations[index] as Mutation;
        if (verdict.status !== 'accepted') {
          const isOutdated = journal !== this.journal;
          return void this.stopped.push({
            ...mutation,
            space,
            refusal: verdict.refusal,
            isOutdated
          });
        }
        if (journal.has(key)) return;
        journal.set(key, { ...mutation, space, actor, stamp: verdict.at, seq: verdict.seq });
        for (const { id } of [mutation, ...mutation.ops]) this.acknowledged.add(id);
      });
      if (journal.size > before)
        onCommit({
          space,
          seq: reply.head.seq,
          changes: space === SHARED ? undefined : reply.changes
        });
      return reply;
    };
    const roster = () => this.backend.sent(this.backend.as(member).spaces.list()).then(overWire);
    return { push: watchedPush, pull, forget, roster };
  }

  fileTransport(member: Member): FileTransport {
    const transport = this.backend.fileTransport(member);
    const sendPiece = (...args) => (this.pushes++, transport.sendPiece(...args));
    return { ...transport, sendPiece };
  }

  /** Invites, promotes, demotes or removes the guest. No push may be under way. */
  async setGuestRole(role: Role | undefined) {
    const [owner, guest] = this.accounts.members.map((one) => this.backend.as(one).spaces);
    const seat = { space: SHARED, account: this.accounts.members[1].account.id };
    const change = async () => {
      if (!role) await owner.remove(seat);
      else if (this.guestRole) await owner.setRole({ ...seat, role });
      else await guest.join(await owner.invite({ space: SHARED, role, days: 1 }));
      this.guestRole = role;
    };
    // Only a statement that was made to fail is an excuse.
    await this.backend.sent(change()).catch(({ message }) => assert.match(message, /disk failed/));
  }

  async backUp() {
    const { journal, guestRole } = this;
    this.#backups.push({
      objects: new Map(this.backend.services.files.objects),
      journal: new Map(journal),
      guestRole,
      bytes: await this.backend.backup()
    });
  }

  async restore(choice: number) {
    const {
      bytes,
      objects = [],
      journal,
      guestRole
    } = this.#backups[choice % this.#backups.length] as Backup;
    [this.journal, this.guestRole] = [new Map(journal), guestRole];
    for (const one of this.stopped) one.isOutdated = true;
    await this.backend.restore(bytes);
    for (const [key, content] of objects) this.backend.services.files.objects.set(key, content);
  }

  #actor({ account }: Member, space: string): Actor {
    if (space !== SHARED) return { author: account.id };
    const [owner, guest] = this.accounts.members.map((one) => one.account);
    const role = account.id === owner.id ? 'admin' : (this.guestRole ?? 'viewer');
    return { author: account.id, role, members: this.guestRole ? [owner, guest] : [owner] };
  }
}
