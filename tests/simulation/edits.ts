import { isLink, isSet, type Field } from '$lib/model/fields';
import { inLetters } from '$lib/model/fields/text';
import type { Kind } from '$lib/model/kind';
import type { Operation } from '$lib/model/mutation';
import type { Reader } from '$lib/model/reader';
import type { Value } from '$lib/model/record';
import { editOperations } from '$lib/model/recreate';
import type { Dice } from './dice';

/** Few, and spelt in several ways, so that devices keep running into each other. */
const NAMES = ['Adele', 'adele ', 'ADELE', 'Zo\u00eb', 'Zoe\u0308', 'Zoe', 'New', '???'];

/** Makes one edit, as someone might who sees what `reader` shows. It knows only built-in fields. */
export class Editor {
  readonly ops: Operation[] = [];

  constructor(
    private readonly reader: Reader,
    private readonly kinds: readonly Kind[],
    private readonly newId: () => string,
    private readonly dice: Dice
  ) {}

  operations() {
    do this.#act(this.dice.pick(this.kinds));
    while (this.dice.below(4) === 0);
    return this.ops;
  }

  #act(kind: Kind) {
    const stored = this.reader.stored(kind).sort((a, b) => (a.id < b.id ? -1 : 1));
    if (!stored.length || this.dice.below(4) === 0) return this.create(kind);
    const { id, state, fields, reviews } = this.dice.pick(stored);
    const choice = this.dice.below(12);
    if (state && choice < 9) return this.ops.push({ op: choice < 5 ? 'restore' : 'purge', id });
    if (choice < 2) return this.ops.push({ op: 'delete', id });
    if (choice < 3) return this.ops.push({ op: 'delete', id }, { op: 'purge', id });
    if (choice < 5) return this.ops.push({ op: 'merge', id, into: this.dice.pick(stored).id });
    if (choice < 6 && reviews)
      return this.ops.push({ op: 'dismiss', id, ...this.dice.pick(reviews) });

    const wanted = { ...fields };
    for (let count = 1 + this.dice.below(2); count--;) {
      // Mostly the first few, so that two devices meet in one field.
      const declared = Object.entries(kind.fields);
      const [name, field] = this.dice.pick(this.dice.below(2) ? declared.slice(0, 3) : declared);
      const held = fields[name];
      if (field.required || this.dice.below(4)) wanted[name] = this.#value(field);
      else if (field.type === 'reference' && typeof held === 'string') {
        this.ops.push({ op: 'remove', id, field: name, values: [held] });
      } else wanted[name] = undefined;
    }
    this.ops.push(...editOperations(kind, id, fields, wanted));
  }

  /** @param known are values that it must have. */
  create(kind: Kind, known: Record<string, Value> = {}) {
    const given = Object.entries(kind.fields).filter(
      ([, one]) => one.required || this.dice.below(2)
    );
    const fields = Object.fromEntries(
      given.map(([name, field]) => [name, known[name] ?? this.#value(field)])
    );
    const id = this.newId();
    this.ops.push({ op: 'create', id, kind: kind.name, fields: { ...fields, ...known } });
    for (const rows of Object.values(kind.rows ?? {})) {
      this.create(this.reader.schema.builtIn.get(rows.kind).kind, { [rows.field]: id });
    }
    return id;
  }

  #value(field: Field): Value {
    const one = () => {
      if (isLink(field)) return this.target(field.to);
      if ('choices' in field) return this.dice.pick(Object.keys(field.choices));
      if ('shape' in field && field.shape)
        return field.shape.example.slice(0, -1) + this.dice.pick([...'ABC']);
      return 'letters' in field ? inLetters(field, this.dice.pick(NAMES)) : this.dice.pick(NAMES);
    };
    if (isSet(field)) return [...new Set([one(), one()])];
    switch (field.type) {
      case 'reference':
      case 'choice':
        return one();
      case 'text':
        // One of a set form takes no other text, and suggests some.
        if (field.suggestions && field.problem('Text')) return this.dice.pick(field.suggestions);
        return field.style === 'email' ? `${this.dice.below(3)}@example.com` : one();
      case 'dateTime':
        return `2030-01-01T0${this.dice.below(10)}:00`;
      case 'date':
        return `2030-01-0${1 + this.dice.below(3)}`;
      case 'number':
        return Math.min(field.max, Math.ceil(field.min) + this.dice.below(3));
      case 'duration':
        return this.dice.below(3);
      case 'flag':
        return true;
      case 'position':
        return `a${this.dice.below(3)}`;
    }
  }

  /** A record that is there, or one made in the same save. */
  target(kindName: string) {
    const { kind } = this.reader.schema.builtIn.get(kindName);
    const ids = this.reader.all(kind).map(({ id }) => id);
    return ids.length && this.dice.below(4) ? this.dice.pick(ids.sort()) : this.create(kind);
  }
}
