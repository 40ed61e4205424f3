import type { Stamp } from '../record';
import type { Actor } from '../roles';
import type { Schema } from '../schema';

/** Who applies a mutation, and when. */
export interface ApplyOptions extends Actor {
  readonly schema: Schema;
  readonly at: Stamp;
  /** The stamp is from an earlier verdict, so newer writes may have come first. */
  readonly late?: boolean;
  readonly resent?: boolean;
  readonly provisional?: boolean;
  /** False on a server whose operator has turned it off. */
  readonly publishing?: boolean;
  /** Told how much work the mutation took, whether or not it was refused. */
  onSteps?(steps: number): void;
}
