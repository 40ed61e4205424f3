import { currentName, fieldIdOf, isOwnKey, REVEALED } from '$lib/model/definitions/keys';
import { formatValue, isLink } from '$lib/model/fields';
import { fieldOf, nameOf, type Kind } from '$lib/model/kind';
import type { Create, Operation } from '$lib/model/mutation';
import type { Reader } from '$lib/model/reader';
import { isEmpty, membersOf, type RecordId, type Value } from '$lib/model/record';
import { resolve } from '$lib/model/source';
import { capitalised } from '$lib/model/text';
import { valueInWords } from '$lib/ui/record/display';

/** One operation in people's words. */
export interface Step {
  readonly title: string;
  readonly kind?: Kind;
  readonly values: readonly { readonly label: string; readonly text: string }[];
}

/** Puts operations into words, also those about records that never came to be. */
export class Describer {
  readonly #created: ReadonlyMap<RecordId, Create>;

  /** @param unapplied are operations whose records the reader may lack. */
  constructor(
    private readonly reader: Reader,
    unapplied: readonly Operation[] = []
  ) {
    this.#created = new Map(unapplied.flatMap((op) => (op.op === 'create' ? [[op.id, op]] : [])));
  }

  step(op: Operation): Step {
    const kind = this.#kindOf(op.id, op);
    const noun = kind?.singular ?? 'record';
    const name = this.#nameOf(op.id, op);
    const one = `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`;
    const it = name ? `${noun} ${name}` : one;
    const step = (title: string, values: [string, Value | null | undefined][] = []): Step => ({
      title,
      kind,
      values: values
        .filter(([name]) => name !== REVEALED && !(kind && fieldOf(kind, name)?.internal))
        .map(([name, value]) => this.value(kind, name, value))
    });
    switch (op.op) {
      case 'create':
        return step(`New ${name ? it : noun}`, Object.entries(op.fields));
      case 'update':
        return step(
          `Change to ${it}`,
          Object.entries(op.changes).map(([name, { value }]) => [name, value])
        );
      case 'add':
        return step(`Added to ${it}`, [[op.field, [...op.values]]]);
      case 'remove':
        return step(`Taken off ${it}`, [[op.field, [...op.values]]]);
      case 'delete':
        return step(`Deleted ${it}`);
      case 'restore':
        return step(`Restored ${it}`);
      case 'purge':
        return step(op.copied ? `Moved ${it} to another space` : `Deleted ${it} for good`);
      case 'publish':
        if (op.pictures === undefined) return step(`Published ${it}`);
        return step(`${op.pictures ? 'Showed' : 'Hid'} the public pictures of ${it}`);
      case 'unpublish':
        return step(`Unpublished ${it}`);
      case 'merge':
        return step(`Merged ${one} into ${this.#nameOf(op.into)}`);
      case 'dismiss':
        return step(`Reviewed ${it}`);
    }
  }

  value(
    kind: Kind | undefined,
    name: string,
    value: Value | null | undefined
  ): Step['values'][number] {
    const field = kind && fieldOf(kind, currentName(this.reader.source, name));
    const label = field?.label ?? this.#labelOf(name);
    if (isEmpty(value)) return { label, text: '(empty)' };
    if (isOwnKey(name) && (!field || isLink(field) || 'choices' in field)) {
      const texts = [value]
        .flat()
        .map((one) => this.#plainNameOf(String(one)) || this.#unlessPurged(one));
      return { label, text: texts.join(', ') };
    }
    if (!field) return { label, text: String(value) };
    if (!isLink(field)) {
      return { label, text: valueInWords(this.reader, field, value) || formatValue(field, value) };
    }
    const names = membersOf(value).map((id) => this.#nameOf(id) || '(no longer there)');
    return { label, text: names.join(', ') };
  }

  #kindOf(id: RecordId, op: Operation): Kind | undefined {
    const create = op.op === 'create' ? op : this.#created.get(id);
    const { schema, source } = this.reader;
    return schema.findOrBare(currentName(source, create?.kind ?? resolve(source, id)?.kind ?? ''))
      ?.kind;
  }

  /** For a field that the schema lacks: a newer version's, or an own one that is not there now. */
  #labelOf(name: string): string {
    const id = fieldIdOf(name);
    if (id) return this.#plainNameOf(id) || 'A deleted field';
    return capitalised(name.replace(/[A-Z]/g, ' $&').toLowerCase());
  }

  #unlessPurged(member: Value): string {
    return resolve(this.reader.source, String(member))?.state === 'purged'
      ? '(no longer there)'
      : String(member);
  }

  #nameOf(id: RecordId, op?: Operation): string {
    const name = this.#plainNameOf(id, op);
    return name && `“${name.length > 80 ? `${name.slice(0, 80)}…` : name}”`;
  }

  #plainNameOf(id: RecordId, op?: Operation): string {
    const record = resolve(this.reader.source, id);
    const create = op?.op === 'create' ? op : this.#created.get(id);
    return (record && nameOf(record)) || String(create?.fields.name ?? '');
  }
}
