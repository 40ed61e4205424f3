import type { Workspace } from '$lib/device/browser/workspace';
import { WrongBytes } from '$lib/device/files/blobs';
import { storageProblem } from '$lib/device/store/problem';
import { eraseFromLocalOutbox } from '$lib/device/sync/erase';
import type { Operation } from '$lib/model/mutation';
import { counted } from '$lib/model/text';
import type { ImportOptions, TableOptions } from '$lib/transfer/options';
import { isUndecided, type Preview } from '$lib/transfer/preview';
import { beginning, isRecent, memoryOf, mutationOf, savedBy, type LastImport } from './last-import';
import type { ChosenFile, UndoSummary } from './messages';
import { Planner } from './planner';
import { FileStorer } from './storing-files';

export interface Outcome extends LastImport {
  readonly undone?: UndoSummary;
}

/** So many take about as long to store as one operation does. */
const BYTES_PER_OPERATION = 10_000;
const CHANGED = 'A file has changed since it was read.';

const importers = new WeakMap<Workspace, Importer>();

/** Takes files from choosing to saving. It outlives the page, so that saving goes on elsewhere. */
export class Importer {
  files = $state.raw<readonly ChosenFile[]>([]);
  options = $state.raw<ImportOptions>({});
  preview = $state.raw<Preview>();
  outcome = $state.raw<Outcome>();
  problem = $state<string>();
  activity = $state<'reading' | 'saving' | 'undoing'>();
  /** From 0 to 1, once it is known. */
  progress = $state<number>();

  /** In bytes. */
  largestFile: number | undefined;

  #planner: Planner | undefined;
  /** Whether the library has changed since the plan was made. */
  #isStale = false;
  #isStopping = false;

  static of(workspace: Workspace): Importer {
    const importer = importers.get(workspace) ?? new Importer(workspace);
    importers.set(workspace, importer);
    return importer;
  }

  private constructor(private readonly workspace: Workspace) {
    workspace.replica.subscribe(
      (changed) => (this.#isStale ||= changed === 'all' || !!changed.size)
    );
    const last = memoryOf(workspace).get();
    if (isRecent(last)) this.outcome = last;
    else memoryOf(workspace).set(undefined);
  }

  /** What was chosen, in a word or two. */
  get name(): string {
    const [first, second] = this.files;
    return first && !second ? first.path : counted(this.files.length, 'file');
  }

  /** Bytes that records name, that are lost, and that the chosen files bring back. */
  get lostFiles(): Preview['restorable'] {
    return this.preview?.restorable.filter(({ hash }) => !this.workspace.files.isHeld(hash)) ?? [];
  }

  get isWriting(): boolean {
    return this.activity === 'saving' || this.activity === 'undoing';
  }

  /** With no files, it goes back to the start. */
  choose(files: readonly ChosenFile[]): void {
    if (this.isWriting) return;
    [this.files, this.preview, this.problem, this.activity] = [
      files,
      undefined,
      undefined,
      undefined
    ];
    this.#replacePlanner(undefined);
    if (files.length) void this.readWith({ withAudio: true, mostBytes: this.largestFile });
  }

  async readWith(options: ImportOptions): Promise<void> {
    this.options = options;
    await this.#run('reading', async (planner) => {
      this.preview = await planner.ask(
        'planImport',
        { files: this.files, options },
        (share) => (this.progress = share)
      );
    });
  }

  optionsOf(table: string): TableOptions {
    return this.options.tables?.[table] ?? {};
  }

  readTableWith(table: string, options: TableOptions): Promise<void> {
    return this.readWith({ ...this.options, tables: { ...this.options.tables, [table]: options } });
  }

  /** Without a target, the column goes back to what is worked out for it. */
  giveColumn(table: string, column: number, target?: string): Promise<void> {
    const options = this.optionsOf(table);
    const others = Object.entries(options.columns ?? {}).filter(([one]) => one !== String(column));
    const columns = Object.fromEntries(
      target === undefined ? others : [...others, [column, target]]
    );
    return this.readTableWith(table, { ...options, columns });
  }

  async save(): Promise<void> {
    if (this.#isStale) await this.readWith(this.options);
    const { preview } = this;
    if (!preview || isUndecided(preview) || this.problem || this.activity) return;
    const { lostFiles } = this;
    if (!preview.operations && !lostFiles.length) return;
    let last = beginning(this.name, preview);
    const note = (ops: readonly Operation[], isWhole: boolean): void => {
      const mutations = [...last.mutations, ...mutationOf(this.workspace.replica, ops)];
      memoryOf(this.workspace).set((last = { ...last, mutations, isWhole }));
    };
    const work = (planner: Planner): Promise<void> =>
      this.#write(planner, { ...preview, lostFiles }, note);
    await this.#run('saving', work, this.#planner);
    this.#replacePlanner(undefined);
    if (last.mutations.length) [this.outcome, this.files, this.preview] = [last, [], undefined];
    // The plan went with its worker, so another try has to start by reading.
    else this.#isStale = true;
  }

  /** Stops saving after the mutation in hand. */
  stop(): void {
    this.#isStopping = true;
  }

  async undo(): Promise<void> {
    const { outcome, workspace } = this;
    if (!outcome || this.isWriting) return;
    this.choose([]);
    await this.#run('undoing', async (planner) => {
      for (const { ops } of await savedBy(workspace.replica, outcome))
        await planner.ask('saved', ops);
      const undone = await planner.ask('planUndo', null);
      await this.#write(planner, undone);
      if (!workspace.account) await eraseFromLocalOutbox(workspace.replica);
      memoryOf(workspace).set(undefined);
      this.outcome = { ...outcome, undone };
    });
    this.#replacePlanner(undefined);
  }

  async #run(
    activity: Importer['activity'],
    work: (planner: Planner) => Promise<void>,
    loaded?: Planner
  ): Promise<void> {
    const planner = loaded ?? new Planner();
    if (!loaded) this.#replacePlanner(planner);
    [this.activity, this.problem, this.progress] = [activity, undefined, undefined];
    [this.#isStale, this.#isStopping] = [false, false];
    try {
      if (!loaded) await planner.load(this.workspace.replica.view);
      await work(planner);
    } catch (error) {
      // A planner that was replaced fails because it was ended.
      if (planner === this.#planner) this.problem = (error as Error).message;
    }
    if (planner === this.#planner) this.activity = undefined;
  }

  /** Saves through the replica, so that sync starts once, when there is no more to come. */
  async #write(
    planner: Planner,
    {
      operations,
      bytes = 0,
      lostFiles = []
    }: { operations: number; bytes?: number; lostFiles?: Preview['restorable'] },
    onSaved?: (ops: readonly Operation[], isLast: boolean) => void
  ): Promise<void> {
    const { replica, loop } = this.workspace;
    const warn = (event: Event): void => event.preventDefault();
    const storer = new FileStorer(this.workspace, planner);
    const explained = (error: unknown): never => {
      throw new Error(error instanceof WrongBytes ? CHANGED : storageProblem(error));
    };
    let saved = 0;
    addEventListener('beforeunload', warn);
    try {
      for (const file of lostFiles) await storer.store(file).catch(explained);
      if (lostFiles.length) await this.workspace.files.sync.retry();
      for await (const planned of planner.batches()) {
        const ops = await storer.prepare(planned).catch(explained);
        const refusal = ops.length ? await replica.save(ops).catch(explained) : undefined;
        if (refusal) throw new Error(refusal.message);
        saved += planned.length;
        this.progress =
          (saved + Math.min(bytes, storer.bytes) / BYTES_PER_OPERATION) /
          (operations + bytes / BYTES_PER_OPERATION);
        onSaved?.(ops, saved === operations);
        if (this.#isStopping) break;
      }
      // Firefox asks the person, so the request waits until there is something to keep.
      navigator.storage?.persist().catch(reportError);
    } finally {
      removeEventListener('beforeunload', warn);
      loop?.wake();
    }
  }

  #replacePlanner(planner: Planner | undefined): void {
    this.#planner?.close();
    this.#planner = planner;
  }
}
