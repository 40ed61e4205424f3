import type { Component } from 'svelte';

/** How a kind looks. It is apart from the declaration, which the server loads too. */
export interface KindLook {
  readonly icon: Component;
  /** Other icons for single records, by the value of one field in lower case. */
  readonly variants?: {
    readonly field: string;
    readonly icons: Record<string, Component>;
    /** For the same values, where they have a colour of their own. */
    readonly hues?: Record<string, number>;
  };
  /** Its records are people, shown by their initial. */
  readonly byInitial?: boolean;
  /** What its empty list says. */
  readonly invitation?: string;
}

/** One of a collection's places in the navigation. */
export interface Place {
  /** The start of its address. */
  readonly path: string;
  readonly label: string;
  readonly icon: Component;
}

/** How a collection looks. Each has one, as `look` in the `look.ts` beside its kinds. */
export interface Look {
  /** One sentence, shown beside its switch. */
  readonly about: string;
  /** Of its accent colour, in OKLCH degrees. */
  readonly hue: number;
  /** By kind name, in the order of the navigation. */
  readonly kinds: Readonly<Record<string, KindLook>>;
  /** A page that is no kind's list, and comes before them. */
  readonly front?: Place;
  /** Such pages that come after them. */
  readonly pages?: readonly Place[];
}
