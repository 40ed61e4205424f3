import { v7 as newId } from 'uuid';
import { Remembered } from '$lib/device/browser/remembered';
import type { Spaces } from '$lib/device/browser/spaces';
import { storageName, type Workspace } from '$lib/device/browser/workspace';
import { preference } from '$lib/model/definitions/kinds';
import type { Operation } from '$lib/model/mutation';
import type { Reader } from '$lib/model/reader';

type Values = Readonly<Partial<Record<string, boolean>>>;

function setting(reader: Reader, name: string, on: boolean): Operation[] {
  const fields = { name, value: on ? 'on' : 'off' };
  const known = reader.withKey(preference, fields);
  // It is sent even if it seems unchanged, since an earlier tap may not have been stored yet.
  return known
    ? [{ op: 'update', id: known.id, changes: { value: { value: fields.value, seen: null } } }]
    : [{ op: 'create', id: newId(), kind: preference.name, fields }];
}

/**
 * Switches that follow the account to its devices, as records of its personal space. Without an
 * account they hold for this browser, and the first account to log in takes those that it lacks.
 */
export class Preferences {
  readonly #ofBrowser = new Remembered<Values>('satchel:collections');
  /** The account's, for the moment before its personal space has opened. */
  #lastKnown: Remembered<Values> | undefined;
  #spaces: Spaces | undefined;
  #values = $state.raw<Values>({});
  /** The same, to compare with where nothing is to depend on it. */
  #shown: Values = {};
  /** Shown at once, while they are being saved. */
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- pages depend on #values alone
  readonly #unsaved = new Map<string, boolean>();
  #isAdopting = false;

  /** @param onProblem is told why a switch could not be stored. */
  constructor(private readonly onProblem: (error: unknown) => void) {
    this.#ofBrowser.watch(() => this.#read());
  }

  get(name: string): boolean | undefined {
    return this.#values[name];
  }

  set(name: string, on: boolean): void {
    const spaces = this.#spaces;
    if (spaces?.connection.account) this.#save(spaces, name, on).catch(this.onProblem);
    else this.#ofBrowser.set({ ...this.#ofBrowser.get(), [name]: on });
    this.#read();
  }

  /** Call it after every change to the account or its records. */
  follow(spaces: Spaces): void {
    if (spaces !== this.#spaces) {
      const account = spaces.connection.account?.id;
      this.#lastKnown = account ? new Remembered(`${storageName(account)}:preferences`) : undefined;
      this.#spaces = spaces;
    }
    this.#read();
    // Only once the account's own are known, or this browser's would replace them.
    const personal = this.#personal;
    if (personal?.loop?.caughtUp && !this.#isAdopting && this.#ofBrowser.get()) {
      this.#adopt(personal).catch(this.onProblem);
    }
  }

  get #personal(): Workspace | undefined {
    const { connection, personal = '' } = this.#spaces ?? {};
    return connection?.account && !connection.isClosed
      ? connection.workspaces.get(personal)
      : undefined;
  }

  #read(): void {
    const records = this.#personal?.replica.reader.all(preference);
    const stored =
      records &&
      Object.fromEntries(records.map(({ fields }) => [fields.name, fields.value === 'on']));
    const values = {
      ...this.#ofBrowser.get(),
      ...(stored ?? this.#lastKnown?.get()),
      ...Object.fromEntries(this.#unsaved)
    };
    // Pages that depend on a switch are not to be drawn again with every edit.
    if (JSON.stringify(values) === JSON.stringify(this.#shown)) return;
    this.#values = this.#shown = values;
    if (stored) this.#lastKnown?.set({ ...stored, ...Object.fromEntries(this.#unsaved) });
  }

  async #save(spaces: Spaces, name: string, on: boolean): Promise<void> {
    this.#unsaved.set(name, on);
    try {
      const personal = await spaces.workspace(spaces.personal);
      await personal.save(setting(personal.replica.reader, name, on));
    } finally {
      if (this.#unsaved.get(name) === on) this.#unsaved.delete(name);
      this.#read();
    }
  }

  async #adopt(personal: Workspace): Promise<void> {
    this.#isAdopting = true;
    const { reader } = personal.replica;
    const ops = Object.entries(this.#ofBrowser.get() ?? {})
      .filter(([name]) => !reader.withKey(preference, { name }))
      .flatMap(([name, on]) => setting(reader, name, !!on));
    await personal.save(ops);
    this.#ofBrowser.set(undefined);
    this.#isAdopting = false;
  }
}
