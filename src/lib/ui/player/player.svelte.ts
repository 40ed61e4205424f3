import { untrack } from 'svelte';
import { SvelteSet } from 'svelte/reactivity';
import { v4 as randomId } from 'uuid';
import {
  EMPTY_QUEUE,
  indexIn,
  inRandomOrder,
  neighbour,
  queueOf,
  shuffled,
  unshuffled,
  withNext,
  without,
  type Queue,
  type Queued
} from '$lib/collections/music/queue';
import { Remembered } from '$lib/device/browser/remembered';
import type { Hash } from '$lib/model/files/attachment';
import type { AccountId, StoredRecord } from '$lib/model/record';
import type { App } from '../app.svelte';
import { Deck, UNDECODABLE } from './deck.svelte';
import { Listening } from './listening.svelte';
import { presence, savedQueue } from './presence.svelte';
import { isAvailable, trackOf, type Track } from './tracks';

/** In seconds: the next song is fetched this long before the end. */
const LEAD = 90;
/** A song counts as played after this much of it, or half. */
const COUNTS_AFTER = 30;
/** Further in than this, "Previous" starts the song again. */
const JUST_STARTED = 3;

const players = new WeakMap<App, Player>();

/** Plays a queue, whichever page is open. */
export class Player {
  queue = $state.raw<Queue>(EMPTY_QUEUE);
  readonly deck = new Deck({
    onended: () => this.#onended(),
    onproblem: (track, reason) => this.#onproblem(track, reason),
    onheard: (seconds) => this.#onheard(seconds)
  });

  readonly #channel = new BroadcastChannel('satchel-player');
  readonly #undecodable = new SvelteSet<Hash>();
  /** Failed for another reason. They get a new try when someone presses Play. */
  readonly #failed = new SvelteSet<Hash>();
  #account: AccountId | undefined;
  /** Seconds of the current song, or minus infinity once it has been counted. */
  #heard = 0;

  static of(app: App): Player {
    const player = players.get(app) ?? untrack(() => new Player(app));
    players.set(app, player);
    return player;
  }

  private constructor(private readonly app: App) {
    // Another tab has started.
    this.#channel.onmessage = () => this.deck.pause();
    this.#restore(app.account?.id);
    $effect.root(() => {
      $effect(() => {
        const account = app.account?.id;
        if (account !== this.#account) untrack(() => this.#restore(account));
      });
      $effect(() => void (presence.hasQueue = this.queue.items.length > 0));
      $effect(() => {
        presence.isPlaying = this.deck.isPlaying;
        if (this.deck.isPlaying) this.#channel.postMessage(null);
      });
      $effect(() => {
        // Nothing plays on from a space that the account has left, or of a song that is deleted.
        if (!this.track && this.deck.track) untrack(() => this.#moveOn());
      });
    });
  }

  get track(): Track | undefined {
    return trackOf(this.app, this.queue.items[indexIn(this.queue)]);
  }

  /** In seconds, as far as it is known. */
  get duration(): number {
    return this.deck.duration ?? this.track?.song.fields.duration ?? 0;
  }

  get hasNext(): boolean {
    return !!this.#neighbour(1);
  }

  canPlay(item: Omit<Queued, 'id'>): boolean {
    const track = trackOf(this.app, item);
    const hash = track?.audio.fields.hash ?? '';
    return !!track && isAvailable(track) && !this.#undecodable.has(hash) && !this.#failed.has(hash);
  }

  /** Replaces the queue with songs of the current space, and starts at an index or shuffled. */
  play(songs: readonly StoredRecord[], from: number | 'shuffled' = 0): void {
    this.#failed.clear();
    const all = from === 'shuffled' ? inRandomOrder(songs, Math.random) : songs;
    const items = this.#itemsOf(all);
    const first = from === 'shuffled' ? 0 : this.#itemsOf(all.slice(0, from)).length;
    const start = items.findIndex((item, index) => index >= first && this.canPlay(item));
    if (start < 0) return this.#sayWhyNot(items[first]);
    const queue = queueOf(items, start, this.queue.repeat);
    const places = Object.fromEntries(songs.map(({ id }, place) => [id, place]));
    const inOrder = queue.items.toSorted((a, b) => (places[a.song] ?? 0) - (places[b.song] ?? 0));
    this.queue =
      from === 'shuffled' ? { ...queue, unshuffled: inOrder.map(({ id }) => id) } : queue;
    this.jumpTo(items[start] as Queued);
  }

  playNext(songs: readonly StoredRecord[]): void {
    if (this.track) this.change(withNext(this.queue, this.#itemsOf(songs)));
    else this.play(songs);
  }

  jumpTo(item: Queued): void {
    if (!this.canPlay(item)) return this.#sayWhyNot(item);
    this.#load(item);
    this.deck.play();
  }

  resume(): void {
    this.#failed.clear();
    const item = this.queue.items[indexIn(this.queue)];
    if (!item) return;
    if (!this.deck.track) {
      const playable = this.canPlay(item) ? item : this.#neighbour(1);
      if (!playable) return this.#sayWhyNot(item);
      this.#load(playable, playable === item ? this.deck.position : 0);
    }
    this.deck.play();
  }

  toggle(): void {
    if (this.deck.isPlaying) this.deck.pause();
    else this.resume();
  }

  next(): void {
    const item = this.#neighbour(1);
    if (item) this.jumpTo(item);
  }

  previous(): void {
    const item = this.deck.position <= JUST_STARTED && this.#neighbour(-1);
    if (item) this.jumpTo(item);
    else this.seek(0);
  }

  seek(seconds: number): void {
    this.deck.seek(Math.min(seconds, this.duration || Infinity));
    this.#position.set(this.deck.position);
  }

  toggleShuffle(): void {
    this.change(this.queue.unshuffled ? unshuffled(this.queue) : shuffled(this.queue, Math.random));
  }

  cycleRepeat(): void {
    const repeat = ({ off: 'all', all: 'one', one: 'off' } as const)[this.queue.repeat];
    this.change({ ...this.queue, repeat });
  }

  remove(id: string): void {
    if (id === this.queue.current) this.#moveOn();
    if (id === this.queue.current) this.close();
    else this.change(without(this.queue, id));
  }

  close(): void {
    this.deck.pause();
    this.deck.unload();
    this.change(EMPTY_QUEUE);
  }

  /** For changes that leave the current song as it is. */
  change(queue: Queue): void {
    this.queue = queue;
    savedQueue(this.#account).set(queue.items.length ? queue : undefined);
    this.#position.set(queue.items.length ? this.deck.position : undefined);
  }

  /** Apart from the queue, since it is written several times a second. */
  get #position(): Remembered<number> {
    return new Remembered(`${savedQueue(this.#account).key}:position`);
  }

  #restore(account: AccountId | undefined): void {
    this.#account = account;
    this.deck.pause();
    this.deck.unload(this.#position.get());
    this.queue = savedQueue(account).get() ?? EMPTY_QUEUE;
  }

  #itemsOf(songs: readonly StoredRecord[]): Queued[] {
    const { space } = this.app.workspace.replica;
    const batch = randomId().slice(0, 6);
    return songs
      .map(({ id }, index) => ({ id: `${batch}-${index}`, space, song: id }))
      .filter((item) => trackOf(this.app, item));
  }

  #neighbour(step: 1 | -1): Queued | undefined {
    return neighbour(this.queue, step, (item) => this.canPlay(item));
  }

  #load(item: Queued, position = 0): void {
    const track = trackOf(this.app, item);
    if (track) this.deck.load(track, position);
    // A song that goes on after a reload may have been counted before it.
    this.#heard =
      position >= Math.min(COUNTS_AFTER, this.duration / 2 || Infinity) ? -Infinity : position;
    this.change({ ...this.queue, current: item.id });
  }

  /** To the next song, playing if the last one was. After the end it stops. */
  #moveOn(): void {
    const item = this.#neighbour(1);
    if (item) return this.#load(item);
    this.deck.pause();
    this.deck.unload();
    const first = this.queue.items.find((one) => this.canPlay(one));
    this.change({ ...this.queue, current: first?.id ?? this.queue.current });
  }

  #onended(): void {
    const item = this.queue.items[indexIn(this.queue)];
    if (item && this.queue.repeat === 'one') this.#load(item);
    else this.#moveOn();
  }

  #onproblem({ song, audio }: Track, reason: string): void {
    (reason === UNDECODABLE ? this.#undecodable : this.#failed).add(audio.fields.hash);
    this.app.toasts.problem(`“${song.fields.name}” was skipped. ${reason}`);
    this.#moveOn();
  }

  #onheard(seconds: number): void {
    const { deck, duration, track } = this;
    this.#position.set(deck.position);
    this.#heard += seconds;
    if (track && this.#heard >= Math.min(COUNTS_AFTER, duration / 2 || Infinity)) {
      this.#heard = -Infinity;
      void Listening.of(this.app).countPlay(track.song.id);
    }
    if (!duration || duration - deck.position > LEAD) return;
    const next = this.queue.repeat === 'one' ? track : trackOf(this.app, this.#neighbour(1));
    if (next) deck.prepare(next);
  }

  #sayWhyNot(item: Queued | undefined): void {
    const track = trackOf(this.app, item);
    if (!track)
      return this.app.toasts.show(
        'There is no audio here yet. Add some to a song, or import your music files.'
      );
    const { hash } = track.audio.fields;
    let reason = 'It is not on this device, and the server cannot be reached.';
    if (this.#undecodable.has(hash)) reason = UNDECODABLE;
    else if (!track.workspace.files.isUploaded(hash))
      reason = 'It is still on the device that added it.';
    this.app.toasts.problem(`“${track.song.fields.name}” cannot play. ${reason}`);
  }
}
