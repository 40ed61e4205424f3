import type { Hash } from '$lib/model/files/attachment';
import { whyNotOpened } from '../files/opening';
import { bytesOf, canStream, isHeld, streamOf, type Track } from './tracks';

export const UNDECODABLE = 'This browser cannot play its format, or the file is damaged.';

interface Listeners {
  onended(): void;
  /** The track cannot go on. */
  onproblem(track: Track, reason: string): void;
  /** So many more seconds of the track have been heard. */
  onheard(seconds: number): void;
}

/**
 * The page's one `audio` element, and the track in it. One element that is given song after song is
 * what phones let go on behind a locked screen.
 */
export class Deck {
  /** Sound is wanted. It stays true from one song to the next. */
  isPlaying = $state(false);
  /** In seconds. */
  position = $state(0);
  duration = $state<number>();
  track: Track | undefined;

  readonly #audio = document.body.appendChild(document.createElement('audio'));
  /** Counts the loads, so that one that has been overtaken gives up. */
  #turn = 0;
  /** The element has the track, and not the one before it. */
  #hasSource = false;
  #upcoming: { readonly hash: Hash; bytes?: Blob } | undefined;

  constructor(private readonly listeners: Listeners) {
    const audio = this.#audio;
    const on = (name: keyof HTMLMediaElementEventMap, listener: () => void): void =>
      audio.addEventListener(name, () => this.#hasSource && listener());
    // A call, or a headset that is pulled out, pauses the element without asking.
    on('pause', () => (this.isPlaying &&= !audio.paused || audio.ended || !!audio.error));
    on('play', () => (this.isPlaying ||= !audio.paused));
    on('loadedmetadata', () => {
      if (this.position) audio.currentTime = this.position;
    });
    on(
      'durationchange',
      () => (this.duration = Number.isFinite(audio.duration) ? audio.duration : undefined)
    );
    on('timeupdate', () => {
      if (audio.readyState < HTMLMediaElement.HAVE_METADATA || audio.seeking) return;
      const step = audio.currentTime - this.position;
      this.position = audio.currentTime;
      listeners.onheard(Math.max(0, step));
    });
    on('ended', () => listeners.onended());
    on('error', () => void this.#recover());
  }

  load(track: Track, position = 0): void {
    const upcoming = this.#upcoming?.hash === track.audio.fields.hash ? this.#upcoming : undefined;
    this.unload(position);
    this.track = track;
    // Without a wait in between, since a locked phone may suspend a page that has fallen silent.
    if (upcoming?.bytes) this.#setSource(URL.createObjectURL(upcoming.bytes));
    else if (!isHeld(track) && canStream(track)) this.#setSource(streamOf(track));
    else void this.#loadWhole(track);
  }

  unload(position = 0): void {
    const audio = this.#audio;
    this.#turn++;
    [this.track, this.position, this.duration, this.#hasSource] = [
      undefined,
      position,
      undefined,
      false
    ];
    URL.revokeObjectURL(audio.src);
    audio.removeAttribute('src');
    // Called during a tap, this is also what lets Safari start the sound later.
    audio.load();
  }

  /** Has the bytes of the next track at hand, if it can. */
  prepare(track: Track): void {
    const { hash } = track.audio.fields;
    if (this.#upcoming?.hash === hash) return;
    const upcoming: { hash: Hash; bytes?: Blob } = (this.#upcoming = { hash });
    // If it fails, loading the track says why.
    bytesOf(track).then(
      (bytes) => (upcoming.bytes = bytes),
      () => undefined
    );
  }

  play(): void {
    this.isPlaying = true;
    if (!this.#hasSource) return;
    // A fault of the source is an `error` event too, and an abort means that another has come.
    this.#audio.play().catch(({ name }: Error) => (this.isPlaying &&= name !== 'NotAllowedError'));
  }

  pause(): void {
    this.isPlaying = false;
    this.#audio.pause();
  }

  seek(seconds: number): void {
    this.position = Math.max(0, Math.min(seconds, this.duration ?? Infinity));
    if (this.#audio.readyState >= HTMLMediaElement.HAVE_METADATA)
      this.#audio.currentTime = this.position;
  }

  #setSource(address: string): void {
    this.#audio.src = address;
    this.#hasSource = true;
    if (this.isPlaying) this.play();
  }

  async #loadWhole(track: Track): Promise<void> {
    const turn = this.#turn;
    try {
      const bytes = await bytesOf(track);
      if (turn === this.#turn) this.#setSource(URL.createObjectURL(bytes));
    } catch (error) {
      if (turn === this.#turn) this.listeners.onproblem(track, whyNotOpened(error));
    }
  }

  /** The element reports a lost connection and an unknown format alike. A download tells them apart. */
  async #recover(): Promise<void> {
    const { track } = this;
    if (!track) return;
    this.#hasSource = false;
    if (this.#audio.src.startsWith('blob:')) this.listeners.onproblem(track, UNDECODABLE);
    else await this.#loadWhole(track);
  }
}
