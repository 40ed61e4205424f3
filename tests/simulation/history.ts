import fc from 'fast-check';
import { schema, witness } from '../support/school';

const YEAR_MS = 365 * 86_400_000;

/** How often each thing happens. A history shrinks toward the first. */
const WEIGHTS = {
  edit: 30,
  sync: 14,
  deliver: 16,
  timer: 3,
  drop: 4,
  repeat: 4,
  timeOut: 4,
  crashTab: 2,
  crashDevice: 1,
  wipeDevice: 1,
  crashServer: 1,
  failStatement: 1,
  backUp: 3,
  restore: 3,
  putBack: 2,
  trespass: 1,
  // Without a shared space, these two do nothing.
  changeRole: 5,
  move: 4
};

export type Action = keyof typeof WEIGHTS;

const actions = Object.entries(WEIGHTS).flatMap(([action, weight]) =>
  Array<Action>(weight).fill(action as Action)
);

const step = fc.record({
  action: fc.constantFrom(...actions),
  device: fc.nat(59),
  tab: fc.nat(5),
  /** Which packet, backup or edit. */
  choice: fc.nat(),
  /** How many tasks get to run before the next step. Without it, all do. */
  tasks: fc.oneof(
    { arbitrary: fc.constant(undefined), weight: 2 },
    { arbitrary: fc.nat(30), weight: 1 }
  )
});

const device = fc.record({
  tabs: fc.constantFrom(1, 1, 2, 2, 3),
  clockOffset: fc.constantFrom(0, YEAR_MS, -YEAR_MS)
});

const kinds = schema.kinds.filter((kind) => kind !== witness).map(({ name }) => name);

const shape = fc.record({
  /** With one, the two accounts share a space, and the second starts in this role. */
  guestRole: fc.constantFrom(undefined, undefined, undefined, 'contributor', 'editor'),
  /** The last one belongs to the second account, and with a shared space so does the first. */
  devices: fc.array(device, { minLength: 3, maxLength: 5 }),
  /** Edits keep to a few kinds and what those point to, or they would seldom collide. */
  kinds: fc.uniqueArray(fc.constantFrom(...kinds), { minLength: 1, maxLength: 2 }),
  pageRecords: fc.constantFrom(1_000, 1_000, 15, 5),
  steps: fc.array(step, { maxLength: 100, size: 'max' }),
  /** People also make lists and fields. They start with none, or with some that all devices have. */
  defining: fc.constantFrom(...Array<undefined>(6), 'fromNothing', 'fromSome', 'fromSome'),
  /** Which ones they start with. */
  start: fc.nat(),
  /** People also add files. */
  hasFiles: fc.constantFrom(false, false, false, true)
});

export const histories = fc.noBias(
  // Each tab has more to do with a shared space or with definitions, so there are fewer of them.
  shape.map(({ devices, ...history }) => ({
    ...history,
    devices:
      history.guestRole || history.defining
        ? devices
            .slice(0, history.guestRole ? 3 : 4)
            .map((one, index) => ({ ...one, tabs: index ? 1 : Math.min(2, one.tabs) }))
        : devices
  }))
);

export type History = typeof histories extends fc.Arbitrary<infer T> ? T : never;
export type Step = History['steps'][number];
