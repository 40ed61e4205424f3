import { version } from '$app/environment';
import { whileIdle } from '$lib/device/slices';
import type { Replica } from '$lib/device/replica';
import type { Changed } from '$lib/device/view';
import { ATTACHMENT_KINDS } from '$lib/model/files/attachment';
import type { Kind } from '$lib/model/kind';
import { Listing } from './listing';
import { largeKindsIn, makeStartupCache } from './make-startup-cache';

/** Preparing waits for this long a pause in the changes, so that it does not slow an import. */
const LULL_MS = 200;

/** Every kind's listing. They are made ready in the background, before someone asks for one. */
export class Listings {
  readonly #byKind = new Map<string, Listing>();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly replica: Replica) {
    this.#prepareSoon();
  }

  of({ name }: Kind): Listing {
    const { reader, view } = this.replica;
    const { kind } = reader.schema.get(name);
    let listing = this.#byKind.get(name);
    // A list that is in the trash has no records to show, and has them again when it is restored.
    if (!listing || listing.kind.path !== kind.path)
      this.#byKind.set(
        name,
        (listing = new Listing(reader, kind, () => view.cache?.summaries[name]))
      );
    else if (listing.kind !== kind) listing.redefine(reader, kind);
    return listing;
  }

  /** Call it also when no record has changed, since a startup cache is for one state of the store. */
  outdate(changed: Changed): void {
    for (const listing of this.#byKind.values()) listing.outdate(changed);
    this.#prepareSoon();
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #prepareSoon(): void {
    this.close();
    const timer = setTimeout(() => void whileIdle(this.#until(timer)).catch(reportError), LULL_MS);
    this.#timer = timer;
  }

  /** The steps, for as long as no later change has called for new ones. */
  *#until(timer: unknown): Generator<void> {
    for (const step of this.#steps()) {
      yield step;
      if (timer !== this.#timer) return;
    }
  }

  *#renewStartupCache(): Generator<void> {
    const { view, reader } = this.replica;
    const largeKinds = largeKindsIn(view, reader.schema);
    const write = largeKinds.length && this.replica.cacheWriter(version);
    if (!write) return;
    const cache = yield* makeStartupCache(view, reader.schema, largeKinds, (kind) => this.of(kind));
    // Without it the app only opens more slowly, and the next edit meets the same fault.
    write(cache).catch(() => undefined);
  }

  *#steps(): Generator<void> {
    const { isLoaded, snapshot } = this.replica;
    // All would have to be done again once a long backlog has been sent and has come back.
    if (!isLoaded || (snapshot.unpulled.size && snapshot.waiting.length)) return;
    const { schema } = this.replica.reader;
    const listed = [...schema.kinds, ...ATTACHMENT_KINDS].filter(
      ({ path, fields }) => path || fields.name
    );
    for (const kind of listed) yield* this.of(kind).prepareOrder();
    yield* this.#renewStartupCache();
    for (const { name } of schema.kinds) {
      for (const index of schema.get(name).indexes) yield* this.replica.view.prepare(index);
    }
    for (const kind of listed) yield* this.of(kind).prepareSearch();
  }
}
