import { isAttachment } from '$lib/model/files/attachment';
import { retryDelay } from '../sync/backoff';
import type { LoopOptions } from '../sync/loop';
import type { Changed } from '../view';
import { BUDGET_BYTES, trim } from './budget';
import type { HeldFile } from './file-database';
import type { FileTransport } from './file-transport';
import { attachmentsIn, hasAllRecords, survey, type Survey, type SurveyOptions } from './survey';
import { Transfers } from './transfers';

export interface FileSyncOptions extends SurveyOptions, Pick<LoopOptions, 'after' | 'random'> {
  /** Absent without an account. */
  readonly transport?: FileTransport;
  readonly budget?: number;
  onStatus(): void;
  /** The server has made a commit, which says that it has a file. */
  onUploaded(): void;
}

/** Decides when a tab looks through a space's files, and sends and fetches what is due. */
export class FileSync {
  readonly transfers: Transfers | undefined;
  found: Survey = {
    held: new Map(),
    uploads: [],
    downloads: [],
    isProvisional: false,
    hasNewSpares: false
  };
  /** Until then, `found` says nothing. */
  hasLooked = false;
  /** What ended the last attempt early: a `RequestFailed`, or a fault of the device's storage. */
  failure: unknown;
  #failures = 0;
  /** A survey is due, or under way. */
  #isOutdated = true;
  /** Since the last survey began, which may have missed them. */
  #justStored: HeldFile[] = [];
  #lastSurvey = Promise.resolve();
  #nextSurvey: Promise<void> | undefined;
  #lastCircumstances: string;
  #isRunning = false;
  #isWanted = false;
  #isStopped = false;
  #cancelTimer: (() => void) | undefined;

  constructor(private readonly options: FileSyncOptions) {
    const { transport, replica } = options;
    const onProgress = (): void => this.#report(undefined);
    const onDropped = (): void => void this.review();
    this.transfers = transport && new Transfers({ ...options, transport, onProgress, onDropped });
    this.#lastCircumstances = this.#circumstances;
    replica.subscribe((changed) => this.#follow(changed));
  }

  /** False while records have changed in a way that `found` may not show yet. */
  get isCurrent(): boolean {
    const { isLoaded, view } = this.options.replica;
    return !this.#isOutdated || (isLoaded && !attachmentsIn(view).length);
  }

  /** Looks through the files again, and then moves what is due. It never rejects. */
  review(): Promise<void> {
    this.#isOutdated = true;
    const look = async (): Promise<void> => {
      this.#nextSurvey = undefined;
      if (this.#isStopped) return;
      try {
        this.#justStored = [];
        this.found = await survey(this.options);
        for (const file of this.#justStored) this.#hold(file);
        this.hasLooked = true;
        if (this.found.hasNewSpares) await this.trim();
        this.#isOutdated = !!this.#nextSurvey;
        this.options.onStatus();
        this.wake();
      } catch (error) {
        this.#fail(error);
      }
    };
    return (this.#nextSurvey ??= this.#lastSurvey = this.#lastSurvey.then(look));
  }

  /** A file that this tab has stored is held from now on, and not only from the next survey. */
  onStored(file: HeldFile): void {
    this.#justStored.push(file);
    this.#hold(file);
  }

  /** Moves what is due, now or after the piece that is under way. */
  wake(): void {
    const { uploads, downloads } = this.found;
    if (this.#isStopped || !(uploads.length || downloads.length || this.failure)) return;
    if (this.#isRunning) this.#isWanted = true;
    else void this.#run();
  }

  /** Also gives the files that the server turned down another try. */
  retry(): Promise<void> {
    this.transfers?.forgetRefusals();
    return this.review();
  }

  /** Drops spare files, of any of the account's spaces, down to a budget. */
  async trim(budget = this.options.budget ?? BUDGET_BYTES): Promise<void> {
    const { database, place } = this.options;
    for (const { space, hash } of await trim(database, place.account, budget)) {
      if (space === place.space) this.found.held.delete(hash);
    }
  }

  stop(): void {
    this.#isStopped = true;
    this.#cancelTimer?.();
  }

  /** What decides the fate of a file, besides the records. */
  get #circumstances(): string {
    const { replica, hasLeft } = this.options;
    const { state, stopped, missing } = replica.snapshot;
    return [state.epoch, stopped.length, missing, replica.actor.role, hasLeft()].join();
  }

  #hold(file: HeldFile): void {
    if (!this.found.held.has(file.hash)) this.found.held.set(file.hash, file);
  }

  #follow(changed: Changed): void {
    const { replica } = this.options;
    const before = this.#lastCircumstances;
    this.#lastCircumstances = this.#circumstances;
    const records = changed === 'all' ? [] : [...changed].map((id) => replica.view.get(id));
    // A purge may have made room, and a purged record no longer says what it was.
    if (before !== this.#lastCircumstances || records.some((record) => !record?.kind))
      void this.retry();
    else if (changed === 'all' || records.some((record) => record && isAttachment(record)))
      void this.review();
    else if (this.found.isProvisional && hasAllRecords(replica)) void this.review();
  }

  async #run(): Promise<void> {
    this.#cancelTimer?.();
    [this.#isRunning, this.#isWanted] = [true, false];
    const failures: unknown[] = [];
    // Trouble in one direction, such as a full disk at either end, does not stop the other.
    for (const step of [this.#upload, this.#download]) {
      await step.call(this).catch((error) => failures.push(error));
    }
    this.#isRunning = false;
    if (failures.length) this.#fail(failures[0]);
    else if (this.#isWanted) this.wake();
    else if (!this.#isOutdated) this.#report(undefined);
  }

  async #upload(): Promise<void> {
    const { transfers, options } = this;
    const { uploads } = this.found;
    const queued = new Set(uploads.map(({ hash }) => hash));
    // A photo that has just been added does not wait behind a film.
    const mayGoOn = (): boolean =>
      !this.#isStopped && this.found.uploads.every(({ hash }) => queued.has(hash));
    for (const file of transfers && !options.hasLeft() ? uploads : []) {
      if (!mayGoOn()) return;
      if (!transfers?.isResting(file.hash) && (await transfers?.upload(file, mayGoOn)))
        options.onUploaded();
    }
  }

  async #download(): Promise<void> {
    const { transfers } = this;
    for (const wanted of transfers ? this.found.downloads : []) {
      if (this.#isStopped || this.#isWanted) return;
      if (this.found.held.has(wanted.hash) || transfers?.isResting(wanted.hash)) continue;
      const file = await transfers
        ?.download(wanted)
        .catch((error) => (transfers.refusalOf(wanted.hash) ? undefined : Promise.reject(error)));
      if (file) this.found.held.set(file.hash, file);
      this.#report(undefined);
    }
  }

  #report(failure: unknown): void {
    this.failure = failure;
    this.#failures = failure ? this.#failures + 1 : 0;
    this.options.onStatus();
  }

  #fail(failure: unknown): void {
    if (this.#isStopped) return;
    this.#report(failure);
    const { after, random } = this.options;
    this.#cancelTimer?.();
    this.#cancelTimer = after(
      retryDelay(failure, this.#failures, random),
      () => void this.review()
    );
  }
}
