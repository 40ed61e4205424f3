import { ownType } from '$lib/model/definitions/types';
import type { Field } from '$lib/model/fields';
import { counted } from '$lib/model/text';
import type { Source } from '../findings';
import { quoted } from '../unreadable';

interface Cells {
  readonly where: string;
  readonly texts: Set<string>;
  count: number;
}

const EXAMPLES = 3;

/** Counts the cells of own fields that are not of their type, to name each column once. */
export class UnusualCells {
  readonly odd = new Map<Field, Cells>();
  readonly nulls = new Map<Field, Cells>();

  note(which: 'odd' | 'nulls', field: Field, where: string, text: string): void {
    const cells = this[which].get(field) ?? { where, texts: new Set(), count: 0 };
    this[which].set(field, cells);
    cells.count++;
    if (cells.texts.size < EXAMPLES) cells.texts.add(text);
  }

  report(source: Source): void {
    const named = ({ label }: Field, { count, texts }: Cells): string =>
      `${counted(count, 'value')} of ${quoted(label)} (${Array.from(texts, quoted).join(', ')})`;
    for (const [field, cells] of this.odd) {
      const type = ownType(field.own?.types[0] ?? '').label;
      source.warn(
        cells.where,
        `Kept as typed, though the type is ${type}: ${named(field, cells)}.`
      );
    }
    for (const [field, cells] of this.nulls) {
      source.warn(cells.where, `Read as empty: ${named(field, cells)}.`);
    }
  }
}
