import { Remembered } from '$lib/device/browser/remembered';
import { isTouched, type Answers } from './answers';

/**
 * A form's answers, kept from one keystroke to the next. localStorage is written at once, which
 * IndexedDB is not, and a phone may close the app at any moment.
 */
export class Draft {
  answers: Answers;
  /** Some of the answers are from an earlier visit. */
  isRestored: boolean;
  readonly #stored: Remembered<Answers>;
  #isOver = false;

  /**
   * Create it while a component is being set up.
   * @param nameNow follows the merge of an own field into another.
   */
  constructor(
    key: string,
    private readonly fresh: () => Answers,
    nameNow: (name: string) => string
  ) {
    this.#stored = new Remembered(key);
    // Only touched controls are kept, so the others show what the record holds by now.
    const kept = this.#stored.get();
    const restored = Object.entries(kept ?? {}).map(([name, answer]) => [nameNow(name), answer]);
    this.answers = $state({ ...fresh(), ...Object.fromEntries(restored) });
    this.isRestored = $state(!!kept);
    $effect(() => {
      const touched = Object.entries(this.answers).filter(([, answer]) => isTouched(answer));
      const answers = $state.snapshot(Object.fromEntries(touched));
      if (!this.#isOver) this.#stored.set(touched.length ? answers : undefined);
    });
  }

  startOver(): void {
    this.answers = this.fresh();
    this.isRestored = false;
  }

  /** The form has been saved or cancelled. */
  end(): void {
    this.#isOver = true;
    this.#stored.set(undefined);
  }
}
