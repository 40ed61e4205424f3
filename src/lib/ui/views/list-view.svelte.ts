import { currentName, fieldIdOf, isOwnKey } from '$lib/model/definitions/keys';
import { savedView, type SavedView } from '$lib/model/definitions/saved-views';
import type { Field } from '$lib/model/fields';
import { fieldOf, nameOf, type Kind } from '$lib/model/kind';
import type { StoredRecord } from '$lib/model/record';
import { resolve } from '$lib/model/source';
import type { App } from '../app.svelte';
import { narrowed } from '../list/menus';
import { grouped, sorted, type Group } from '../list/sorting';
import type { Query } from '../query.svelte';
import { today } from '../today';
import {
  filtered,
  isComplete,
  memberInWords,
  membersIn,
  operatorOf,
  readCondition,
  writeCondition,
  type Condition,
  type Filter
} from './conditions';
import {
  columnNames,
  fittingWidth,
  namesIn,
  readPairs,
  readSorts,
  usualSort,
  usualWidth,
  withPair,
  writeSorts,
  type PageOrder,
  type Sort
} from './settings';

/** A record, or the heading of those that follow. */
export type Line = StoredRecord | Group;

export const isGroup = (line: Line): line is Group => 'records' in line;

/** A page's own filters, by the name that each has in the address. */
export type PageFilters = Readonly<
  Record<string, (record: StoredRecord, value: string) => boolean>
>;

interface Subject {
  readonly kind: Kind;
  readonly filters: PageFilters;
  readonly order?: PageOrder;
}

/**
 * The records of a list as its address filters, sorts and groups them. Each step depends on a text
 * of its own settings, so that a keystroke in the filter does not sort everything again.
 */
export class ListView {
  readonly #app!: App;
  readonly #subject!: () => Subject;
  readonly query!: Query;

  constructor(app: App, query: Query, subject: () => Subject) {
    this.#app = app;
    this.query = query;
    this.#subject = subject;
  }

  /** With the fields that the space has added to it. */
  readonly kind: Kind = $derived(this.#app.schema.get(this.#subject().kind.name).kind);
  readonly all: readonly StoredRecord[] = $derived(this.#app.listing(this.kind).records);
  /** Unlike `all` and `records`, the next four can be read while the app is still loading. */
  readonly size: number = $derived(this.#app.listing(this.kind).size);
  readonly firstScreen: readonly StoredRecord[] | undefined = $derived(
    this.#app.listing(this.kind).firstScreen
  );
  /** The address asks for more than has been loaded. */
  readonly isWaiting: boolean = $derived(
    !this.#app.isLoaded &&
      (this.query.get('layout') === 'table' || !!(this.firstScreen && this.query.search))
  );
  /** How many pass the filters. */
  readonly count: number = $derived.by(() => (this.firstScreen ? this.size : this.records.length));

  readonly isTable: boolean = $derived(this.query.get('layout') === 'table');
  readonly isGallery: boolean = $derived(this.query.get('layout') === 'gallery');
  /** The one that it started from. */
  readonly saved: SavedView | undefined = $derived(
    this.#app.reader.get(savedView, this.query.get('view'))
  );

  /** Every column, and those that are not hidden. */
  readonly allColumns: string[] = $derived(
    columnNames(this.kind, this.#app.collections.hiddenIn(this.kind), this.#names('columns'))
  );
  readonly columns: string[] = $derived(
    this.allColumns.filter((name, index) => !index || !this.#names('hide').includes(name))
  );

  readonly #conditionTexts = $derived(JSON.stringify(this.query.getAll('if')));
  readonly matchesAny: boolean = $derived(this.query.get('match') === 'any');
  readonly conditions: Condition[] = $derived(
    (JSON.parse(this.#conditionTexts) as string[])
      .map(readCondition)
      .map((one) => ({ ...one, field: currentName(this.#app.reader.source, one.field) }))
  );
  readonly filters: Filter[] = $derived(
    this.conditions.flatMap((one) => {
      const of = this.field(one.field);
      const how = of && operatorOf(of, one);
      return how && isComplete(how, one.value) ? { ...one, of, how } : [];
    })
  );

  readonly order: PageOrder | undefined = $derived(this.#subject().order);
  readonly #usualSort: Sort = $derived(usualSort(this.kind, this.order));
  readonly #sortTexts = $derived(
    JSON.stringify(readSorts(this.#app.reader, this.#usualSort, this.query))
  );
  readonly sorts: Sort[] = $derived(
    (JSON.parse(this.#sortTexts) as Sort[]).filter(
      ({ by }) => ['added', 'name', this.order?.by].includes(by) || this.field(by)
    )
  );
  readonly groupedBy: string = $derived(this.#names('group')[0] ?? '');

  readonly #ordered = $derived.by(() => {
    const [{ reader }, { kind, all, sorts, order }] = [this.#app, this];
    // They come in order of name.
    if (sorts.length === 1 && sorts[0]?.by === 'name')
      return sorts[0].reversed ? all.toReversed() : all;
    return sorts.reduceRight(
      (some, { by, reversed }) => sorted(reader, kind, some, by, reversed, order),
      all
    );
  });

  readonly #today = $derived(today());
  readonly #passing = $derived(
    filtered(this.#app.reader, this.#ordered, this.filters, {
      matchesAny: this.matchesAny,
      today: this.#today
    })
  );

  readonly #menuTexts = $derived(
    JSON.stringify(this.#menuNames.map((name) => [name, this.query.get(name)]))
  );
  readonly #found = $derived.by(() => {
    const [app, { kind }, { filters }] = [this.#app, this, this.#subject()];
    let found = this.#passing;
    for (const [name, value] of JSON.parse(this.#menuTexts) as [string, string][]) {
      const passes = filters[name];
      if (!value.trim()) continue;
      if (passes) found = found.filter((record) => passes(record, value));
      else if (name !== 'q') found = narrowed(app.reader, kind, found, name, value);
      else found = app.listing(kind).search(value).among(found);
    }
    return found;
  });

  readonly groups: Group[] | undefined = $derived.by(() => {
    const field = this.field(this.groupedBy);
    return field && grouped(this.#app.reader, this.#found, [this.groupedBy, field]);
  });
  readonly lines: readonly Line[] = $derived(
    this.groups?.flatMap((group): Line[] => [group, ...group.records]) ?? this.#found
  );
  /** In the order in which they are shown. */
  readonly records: readonly StoredRecord[] = $derived(
    this.groups?.flatMap(({ records }) => records) ?? this.#found
  );

  /** A sentence for each thing that the address names and the list no longer has. */
  readonly gaps: string[] = $derived.by(() => {
    const { reader } = this.#app;
    const keys = this.query.search.split('&').map((pair) => pair.split('=')[0] ?? '');
    const used = [
      ...this.conditions.map(({ field }) => field),
      ...(JSON.parse(this.#sortTexts) as Sort[]).map(({ by }) => by),
      ...[this.groupedBy, ...keys, ...this.#names('columns')]
    ];
    const fields = used.filter((name) => isOwnKey(name) && !this.field(name));
    const gone = (id = '', what: string): string => {
      const record = resolve(reader.source, id);
      return record?.kind
        ? `This view uses the ${what} “${nameOf(record)}”, which is in the trash.`
        : `This view uses a ${what} that is no longer there.`;
    };
    const members = this.filters
      .filter(({ how }) => how.takes === 'members')
      .flatMap(({ of, value }) =>
        membersIn(reader, value).filter((id) => !memberInWords(reader, of, id))
      );
    const retyped = this.conditions.flatMap((one) => {
      const field = this.field(one.field);
      return field && !operatorOf(field, one) ? field.label : [];
    });
    return [
      ...fields.map((name) => `${gone(fieldIdOf(name), 'field')} It is shown without that.`),
      ...members.map((id) => gone(id, 'value')),
      ...retyped.map((label) => `“${label}” has another type now, so its condition is left out.`)
    ].filter((sentence, index, all) => all.indexOf(sentence) === index);
  });

  /** One that a view can be about. */
  field(name: string): Field | undefined {
    const field = fieldOf(this.kind, name);
    return field?.internal ? undefined : field;
  }

  setConditions(conditions: readonly Condition[]): void {
    this.query.set({
      if: conditions.map(writeCondition),
      ...(!conditions.length && { match: '' })
    });
  }

  setSorts(sorts: readonly Sort[]): void {
    this.query.set(writeSorts(this.#usualSort, sorts));
  }

  /** A second time reverses it. @param isAdded keeps the other sorts before it. */
  sortBy(by: string, isAdded: boolean): void {
    if (!this.field(by)) return;
    const kept = isAdded ? this.sorts : this.sorts.slice(0, 1).filter((one) => one.by === by);
    const turned = kept.map((one) => (one.by === by ? { by, reversed: !one.reversed } : one));
    this.setSorts(kept.some((one) => one.by === by) ? turned : [...kept, { by, reversed: false }]);
  }

  widthOf(column: string): number {
    const width = Number(this.perColumn('widths', column));
    return width ? fittingWidth(width) : usualWidth(this.kind, column);
  }

  perColumn(setting: 'widths' | 'footer', column: string): string | undefined {
    return readPairs(this.#app.reader, this.query.get(setting)).get(column);
  }

  setPerColumn(setting: 'widths' | 'footer', column: string, value: string): void {
    this.query.set({
      [setting]: withPair(this.#app.reader, this.query.get(setting), column, value)
    });
  }

  show(column: string, isShown: boolean): void {
    const others = this.#names('hide').filter((name) => name !== column);
    this.query.set({ hide: (isShown ? others : [...others, column]).join('.') });
  }

  /** Puts a column where another is. The first stays first. */
  moveColumn(column: string, to: string): void {
    const movable = this.allColumns.slice(1);
    const [from, place] = [movable.indexOf(column), movable.indexOf(to)];
    if (from < 0 || place < 0) return;
    const order = movable.toSpliced(from, 1).toSpliced(place, 0, column);
    this.query.set({ columns: order.join('.') });
  }

  clearFilters(): void {
    this.query.set(
      Object.fromEntries([...this.#menuNames, 'if', 'match'].map((name) => [name, '']))
    );
  }

  get #menuNames(): string[] {
    return ['q', ...(this.kind.filters ?? []), ...Object.keys(this.#subject().filters)];
  }

  #names(param: string): string[] {
    return namesIn(this.#app.reader, this.query.get(param));
  }
}
