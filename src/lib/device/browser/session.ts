import { limits } from '$lib/model/limits';
import { LOGGED_OUT_COOKIE, type Account } from '$lib/model/protocol';
import type { Schema } from '$lib/model/schema';
import type { LoginReply } from '$lib/server/api/account';
import type { Startup } from '../startup-cache';
import { RequestFailed } from '../sync/transport';
import { Client } from './client';
import { abandonDatabase, claimDatabase, databaseName, deleteAbandoned } from './databases';
import { bringLocalRecords, bringStrayEdits, hasLocalRecords } from './local-records';
import { permission, stopReminders } from './notifications';
import { forgetAll, Remembered } from './remembered';
import { Spaces } from './spaces';
import { eraseStrayFiles } from './stray-files';
import { storageName } from './workspace';

interface SignedIn {
  readonly account: Account;
  /** What becomes of the records that were made on this device without an account. */
  readonly local: 'bring' | 'ask' | 'leave';
  /** The server's operator lets records be published. */
  readonly publishing: boolean;
  /** In bytes. An earlier server does not say. */
  readonly largestFile?: number;
  /** They have been turned on for this device. */
  readonly wantsReminders?: boolean;
}

/** Long enough after opening that nobody waits for it. */
const TIDY_AFTER_MS = 5_000;

/** Which account this browser is, kept the same in all of its tabs. */
export class Session {
  spaces!: Spaces;
  readonly #signedIn = new Remembered<SignedIn>('satchel:account');
  /** Set from a logout until the server has heard of it. */
  readonly #loggedOut = new Remembered<true>('satchel:logged-out');
  #current: SignedIn | undefined;
  #switching: Promise<void> = Promise.resolve();
  #leaving = Promise.resolve(true);
  #checking: Promise<unknown> = Promise.resolve();

  /** Opens what the device has. It does not wait for the network. */
  static async start(schema: Schema, onChange: () => void, startup: Startup): Promise<Session> {
    const session = new Session(schema, onChange);
    await session.#follow(startup);
    session.#signedIn.watch(() => void session.#follow().catch(reportError));
    addEventListener('online', () => session.#check());
    void startup.firstPage.then(() => session.#tidy());
    return session;
  }

  private constructor(
    private readonly schema: Schema,
    private readonly onChange: () => void
  ) {}

  get account(): Account | undefined {
    return this.#current?.account;
  }

  get local(): SignedIn['local'] | undefined {
    return this.#current?.local;
  }

  get publishing(): boolean {
    return this.#current?.publishing ?? true;
  }

  get largestFile(): number {
    return this.#current?.largestFile ?? limits.fileBytes.usual;
  }

  get wantsReminders(): boolean {
    return !!this.#current?.wantsReminders;
  }

  signUp(input: {
    username: string;
    email: string;
    password: string;
    invitation?: string;
  }): Promise<void> {
    return this.enter((client) => client.call((api) => api.account.signUp.mutate(input)));
  }

  logIn(input: { name: string; password: string }): Promise<void> {
    return this.enter((client) => client.call((api) => api.account.logIn.mutate(input)));
  }

  /** Takes up the login that a procedure starts, whichever way in that is. */
  async enter(ask: (client: Client) => Promise<LoginReply>): Promise<void> {
    // A late reply to the check would put the old cookie back.
    await this.#checking;
    await this.#adopt(await ask(new Client()));
    this.spaces.connection.wake();
  }

  /** Records a change of the account's names, or the answer about its local records. */
  async amend(change: Partial<SignedIn>): Promise<void> {
    const signedIn = this.#signedIn.get();
    if (!signedIn || signedIn.account.id !== (change.account ?? this.account)?.id) return;
    this.#signedIn.set({ ...signedIn, ...change });
    await this.#follow();
  }

  /**
   * Erases the account from this device, also offline. It does nothing and returns false if more
   * changes and files would be lost than the person has agreed to, as when another tab has just saved one.
   */
  logOut(mayLose: number): Promise<boolean> {
    const { spaces } = this;
    // In turn, since whoever deletes an account also gets the server's notice of it.
    const leave = (): Promise<boolean> => this.#leave(spaces, mayLose);
    return (this.#leaving = this.#leaving.then(leave, leave));
  }

  async #leave({ connection }: Spaces, mayLose: number): Promise<boolean> {
    const { store, fileDatabase } = connection;
    if (!connection.account || connection.isClosed) return true;
    const files = await fileDatabase.countUnsent(connection.account.id);
    const erased = await store.writing(async () => {
      if (files + (await store.countUnsent()) > mayLose) return false;
      // Emptied first, because a frozen tab can hold up the deletion for as long as it is frozen.
      await Promise.all(store.tables.map((table) => table.clear()));
      return true;
    });
    if (!erased) return false;
    for (const workspace of connection.workspaces.values()) workspace.files.sync.stop();
    await fileDatabase.erase(connection.account.id);
    const name = storageName(connection.account.id);
    abandonDatabase(name);
    if (this.wantsReminders) stopReminders().catch(reportError);
    this.#loggedOut.set(true);
    this.#signedIn.set(undefined);
    this.#check();
    connection.close();
    deleteAbandoned().catch(reportError);
    await this.#follow();
    forgetAll(name);
    return true;
  }

  /** @param isOutdated is asked after the last wait, during which any tab can log in or out. */
  async #adopt(reply: LoginReply, isOutdated = (): boolean => false): Promise<void> {
    const { account, hasRecords, publishing, largestFile } = reply;
    const mustAsk = hasRecords && (await hasLocalRecords());
    if (isOutdated()) return;
    const known = this.#signedIn.get();
    const local = known?.account.id === account.id ? known.local : mustAsk ? 'ask' : 'bring';
    claimDatabase(storageName(account.id));
    this.#loggedOut.set(undefined);
    const wantsReminders = known?.account.id === account.id && known.wantsReminders;
    this.#signedIn.set({ account, local, publishing, largestFile, wantsReminders });
    await this.#follow();
    if (wantsReminders) void this.#renewReminders();
  }

  /** A subscription ends with its login, and a browser may replace it. `/reminders` names any fault. */
  async #renewReminders(): Promise<void> {
    if (permission() !== 'granted') return;
    await import('./push-subscription')
      .then(({ subscribe }) => subscribe(this.spaces))
      .catch(() => {});
  }

  /** Finishes what an earlier visit may have left undone. */
  #tidy(): void {
    this.#check();
    deleteAbandoned().catch(reportError);
    if (this.local === 'bring') bringLocalRecords(this.spaces).catch(reportError);
    bringStrayEdits(this.spaces).catch(reportError);
    const { connection } = this.spaces;
    setTimeout(() => {
      eraseStrayFiles(connection.fileDatabase).catch(
        (error) => connection.isClosed || reportError(error)
      );
    }, TIDY_AFTER_MS);
  }

  /** Settles with the server what the cookie stands for. */
  #check(): void {
    // Set anew each time, since Safari drops a script's cookie after a week.
    if (this.#loggedOut.get()) {
      document.cookie = `${LOGGED_OUT_COOKIE}=1; path=/; max-age=34560000; samesite=lax`;
    }
    const check = async (): Promise<void> => {
      if (this.#loggedOut.get()) {
        await new Client().call((api) => api.account.logOut.mutate());
        return this.#loggedOut.set(undefined);
      }
      const before = this.#signedIn.get()?.account.id;
      const welcome = await new Client().call((api) => api.account.current.mutate());
      const hasChanged = (): boolean =>
        !!this.#loggedOut.get() || this.#signedIn.get()?.account.id !== before;
      // With no account on the device, the cookie has outlived the browser's other storage.
      if (welcome && (before ?? welcome.account.id) === welcome.account.id) {
        await this.#adopt(welcome, hasChanged);
      }
    };
    this.#checking = this.#checking.then(check).catch((error) => {
      // Being offline is normal, and the check is made again on reconnecting.
      if (!(error instanceof RequestFailed)) reportError(error);
    });
  }

  /** Makes this tab show the account that the browser now is. */
  #follow(startup?: Startup): Promise<void> {
    const follow = async (): Promise<void> => {
      const next = this.#signedIn.get();
      const old = this.spaces as Spaces | undefined;
      let spaces = old;
      if (!spaces || !this.#isCurrent(spaces)) {
        spaces = await Spaces.open(this.schema, next?.account, () => this.#onStatus(), startup);
        old?.connection.close();
        this.#leaveWhenDeleted(spaces);
      }
      const isNew = !!old && (spaces !== old || this.local !== next?.local);
      // If this fails, the records stay where they are, and the next start tries again.
      if (next?.local === 'bring' && isNew) await bringLocalRecords(spaces).catch(reportError);
      [this.spaces, this.#current] = [spaces, next];
      this.onChange();
    };
    return (this.#switching = this.#switching.then(follow, follow));
  }

  /** A tab that slept through a logout and a login has the right account, and the wrong database. */
  #isCurrent({ connection }: Spaces): boolean {
    const name = databaseName(storageName(this.#signedIn.get()?.account.id));
    return !connection.isClosed && connection.store.name === name;
  }

  /** Otherwise Dexie would make the database anew, which suits only one that the browser wiped. */
  #leaveWhenDeleted(spaces: Spaces): void {
    spaces.connection.store.on('versionchange', () => {
      if (this.#isCurrent(spaces)) return;
      spaces.connection.close();
      this.#follow().catch(reportError);
      return false;
    });
  }

  #onStatus(): void {
    // The one notice on which a device drops an account by itself, and only with nothing unsent.
    if (this.spaces?.isAccountDeleted) this.logOut(0).catch(reportError);
    this.onChange();
  }
}
