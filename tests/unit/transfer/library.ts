import { expect } from 'vitest';
import { schema } from '$lib/collections';
import { readerOf } from '$lib/model/definitions/space-schema';
import { readField } from '$lib/model/definitions/totals';
import { Layer } from '$lib/model/layer';
import { inBatches } from '$lib/model/mutation';
import { applyMutation } from '$lib/model/rules/apply';
import { RecordTable } from '$lib/model/table';
import { fileOfBytes } from '$lib/transfer/input';
import { emptyLibrary, jsonReport } from '$lib/transfer/json-report';
import { planImport } from '$lib/transfer/plan/plan';
import { readFiles } from '$lib/transfer/read';
import { readingInWords } from '$lib/ui/record/display';

export const file = (path, content) =>
  fileOfBytes(path, typeof content === 'string' ? new TextEncoder().encode(content) : content);

export const read = (path, content, options?) =>
  readFiles(emptyLibrary(schema), [file(path, content)], options);

/** What `satchel import --dry-run --json` prints for one file. */
export const listed = async (path, content, options?) =>
  jsonReport(emptyLibrary(schema), await read(path, content, options));

export const labels = (songs) => songs.map(({ artist, name }) => `${artist} | ${name}`);

let count = 0;
const newId = () => `record-${String(count++).padStart(8, '0')}`;

/** A space in memory, changed only through the real rules. */
export class Library {
  space = new Layer(new RecordTable());

  get reader() {
    return readerOf(schema, this.space);
  }

  apply(ops) {
    for (const batch of inBatches(ops)) {
      expect(applyMutation(this.space, batch, { schema, at: count++ })).toBeUndefined();
    }
  }

  create(kind, fields) {
    const id = newId();
    this.apply([{ op: 'create', id, kind, fields }]);
    return id;
  }

  take(reading) {
    const plan = planImport(reading, this.reader, newId);
    this.apply(plan.ops);
    return plan;
  }

  async import(path, content, options?) {
    return this.take(await readFiles(this.reader, [file(path, content)], options));
  }

  /** @param files are contents by path. */
  async importAll(files, options?) {
    const chosen = Object.entries(files).map(([path, content]) => file(path, content));
    return this.take(await readFiles(this.reader, chosen, options));
  }

  /** What the pages show of each record of the kind, or of the list with this name, by label. */
  shown(name) {
    const { reader } = this;
    const kind =
      reader.schema.find(name)?.kind ??
      reader.schema.collections.find(({ label }) => label === name).kinds[0];
    return this.all(kind.name).map((record) => {
      const entries = Object.entries(kind.fields).flatMap(([key, field]) => {
        const reading = readField(reader, record, [key, field]);
        const words = readingInWords(reader, field, reading);
        return words ? [[field.label, `${reading.misfit ? '!' : ''}${words}`]] : [];
      });
      return Object.fromEntries(entries);
    });
  }

  all(kind) {
    return this.reader
      .all(this.reader.schema.get(kind).kind)
      .sort((a, b) => (a.id < b.id ? -1 : 1));
  }

  names(kind) {
    return this.all(kind).map(({ fields }) => fields.name);
  }

  /** Every record that is live or in the trash, by id. */
  state() {
    const records = this.reader.schema.kinds.flatMap((kind) => this.reader.stored(kind));
    return Object.fromEntries(records.map(({ id, fields, state }) => [id, { fields, state }]));
  }
}
