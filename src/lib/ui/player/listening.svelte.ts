import { v7 as newId } from 'uuid';
import { song } from '$lib/collections/music/kinds';
import {
  favouring,
  favouritesIn,
  logging,
  playOf,
  PLAYS_PER_LOG,
  playsIn,
  songOfPlay,
  tallied,
  type Play,
  type Tally
} from '$lib/collections/music/listening';
import { Remembered } from '$lib/device/browser/remembered';
import { storageProblem } from '$lib/device/store/problem';
import type { Operation } from '$lib/model/mutation';
import type { Reader } from '$lib/model/reader';
import type { RecordId } from '$lib/model/record';
import type { App } from '../app.svelte';

const listenings = new WeakMap<App, Listening>();

/** A person's favourites and plays. They sync through the personal space, and no member sees them. */
export class Listening {
  /**
   * Without an account every save stays in the outbox, which is read at each opening. So plays wait
   * here until they fill a record, or until there is an account.
   */
  readonly #waiting = new Remembered<Play[]>('satchel:plays');
  #waited = $state.raw(this.#waiting.get() ?? []);

  static of(app: App): Listening {
    const listening = listenings.get(app) ?? new Listening(app);
    listenings.set(app, listening);
    return listening;
  }

  private constructor(private readonly app: App) {}

  /** Of the current space's songs. */
  get favourites(): ReadonlySet<RecordId> {
    // eslint-disable-next-line svelte/prefer-svelte-reactivity -- made anew, and never changed
    return new Set(this.#favourites.flatMap((id) => this.app.reader.get(song, id)?.id ?? []));
  }

  /** Of the current space's songs. */
  get tallies(): ReadonlyMap<RecordId, Tally> {
    const { reader } = this.app;
    return tallied(this.#plays, (id) => reader.get(song, id)?.id);
  }

  /** Whether there are any tallies, which takes far less than making them. */
  get hasTallies(): boolean {
    const { reader } = this.app;
    return this.#plays.some((play) => reader.get(song, songOfPlay(play)));
  }

  /** @param reader is that of the song's space. */
  isFavourite(reader: Reader, id: RecordId): boolean {
    return this.#marksOf(reader, id).length > 0;
  }

  toggleFavourite(reader: Reader, id: RecordId): Promise<boolean> {
    const marks = this.#marksOf(reader, id);
    return this.#save((personal) =>
      (marks.length ? marks : [id]).map((one) => favouring(personal, one, !marks.length, newId))
    );
  }

  async countPlay(id: RecordId): Promise<void> {
    const plays = [...(this.#waiting.get() ?? []), playOf(id, Date.now())];
    const isDue = this.app.account || plays.length >= PLAYS_PER_LOG;
    const isSaved = isDue && (await this.#save((personal) => [logging(personal, plays, newId)]));
    this.#waited = isSaved ? [] : plays.slice(-PLAYS_PER_LOG);
    this.#waiting.set(isSaved ? undefined : this.#waited);
  }

  get #personal(): Reader | undefined {
    const { connection, personal } = this.app.session.spaces;
    return connection.workspaces.get(personal)?.replica.reader;
  }

  get #plays(): Play[] {
    return [...(this.#personal ? playsIn(this.#personal) : []), ...this.#waited];
  }

  get #favourites(): RecordId[] {
    return this.#personal ? favouritesIn(this.#personal) : [];
  }

  /** A song that has taken in others is a favourite if any of them was. */
  #marksOf(reader: Reader, id: RecordId): RecordId[] {
    return this.#favourites.filter((one) => reader.get(song, one)?.id === id);
  }

  async #save(operations: (personal: Reader) => Operation[]): Promise<boolean> {
    const { spaces } = this.app.session;
    const refusal = await spaces
      .workspace(spaces.personal)
      .then((personal) => personal.save(operations(personal.replica.reader)))
      .catch((error) => ({ message: storageProblem(error) }));
    if (refusal) this.app.toasts.problem(refusal.message);
    return !refusal;
  }
}
