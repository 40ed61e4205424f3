import type { RecordId, SpaceId } from '$lib/model/record';

/** It has to fit in localStorage, beside all else that is there. */
export const LONGEST_QUEUE = 2_000;

/** A song's place in the queue. The song may have several. */
export interface Queued {
  readonly id: string;
  readonly space: SpaceId;
  readonly song: RecordId;
}

export type Repeat = 'off' | 'all' | 'one';

export interface Queue {
  /** In the order in which they play. */
  readonly items: readonly Queued[];
  /** The id of the one in the player. */
  readonly current?: string;
  readonly repeat: Repeat;
  /** While it is shuffled, the ids in the order to go back to. */
  readonly unshuffled?: readonly string[];
}

export const EMPTY_QUEUE: Queue = { items: [], repeat: 'off' };

export const indexIn = ({ items, current }: Queue): number =>
  items.findIndex(({ id }) => id === current);

export function inRandomOrder<T>(items: readonly T[], random: () => number): T[] {
  return items
    .map((item) => ({ item, place: random() }))
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item);
}

/** Of a list that is too long, the part from just before the first song to play. */
export function queueOf(items: readonly Queued[], start: number, repeat: Repeat): Queue {
  const from = Math.max(0, Math.min(start - 100, items.length - LONGEST_QUEUE));
  return { items: items.slice(from, from + LONGEST_QUEUE), current: items[start]?.id, repeat };
}

/** The current song goes first, so that all the others are still to come. */
export function shuffled(queue: Queue, random: () => number): Queue {
  const { items, current } = queue;
  const others = inRandomOrder(
    items.filter(({ id }) => id !== current),
    random
  );
  return {
    ...queue,
    items: [...items.filter(({ id }) => id === current), ...others],
    unshuffled: queue.unshuffled ?? items.map(({ id }) => id)
  };
}

export function unshuffled(queue: Queue): Queue {
  const places = new Map(queue.unshuffled?.map((id, place) => [id, place]));
  const placeOf = ({ id }: Queued): number => places.get(id) ?? 0;
  return {
    ...queue,
    items: queue.items.toSorted((a, b) => placeOf(a) - placeOf(b)),
    unshuffled: undefined
  };
}

/** In both orders, they come right after the current song. */
export function withNext(queue: Queue, next: readonly Queued[]): Queue {
  const { items, current, unshuffled: order } = queue;
  const all = items.toSpliced(indexIn(queue) + 1, 0, ...next.slice(0, LONGEST_QUEUE));
  return {
    ...queueOf(all, Math.max(0, indexIn(queue)), queue.repeat),
    unshuffled: order?.toSpliced(order.indexOf(current ?? '') + 1, 0, ...next.map(({ id }) => id))
  };
}

export function moved(queue: Queue, id: string, to: number): Queue {
  const item = queue.items.filter((one) => one.id === id);
  return { ...queue, items: without(queue, id).items.toSpliced(Math.max(0, to), 0, ...item) };
}

export const without = (queue: Queue, id: string): Queue => ({
  ...queue,
  items: queue.items.filter((one) => one.id !== id)
});

/** The nearest song that can play, after or before the current one. Repeating goes round the ends. */
export function neighbour(
  queue: Queue,
  step: 1 | -1,
  canPlay: (item: Queued) => boolean
): Queued | undefined {
  const { items, repeat } = queue;
  const start = indexIn(queue);
  for (let distance = 1; distance <= items.length; distance++) {
    const index = start + step * distance;
    const item = items[repeat === 'off' ? index : (index + items.length) % items.length];
    if (!item || canPlay(item)) return item;
  }
  return undefined;
}
