import { parseValue, typedProblem } from '$lib/model/fields';
import type { Kind } from '$lib/model/kind';
import type { Operation } from '$lib/model/mutation';
import type { Fields, RecordId } from '$lib/model/record';
import type { App } from '../app.svelte';
import { focusProblem } from '../form/focus';
import type { Problems } from '../form/problems';

/** What was typed for a definition's fields, by their names. */
export type Texts = Readonly<Record<string, string>>;

function parsed(kind: Kind, texts: Texts): Fields {
  return Object.fromEntries(
    Object.entries(kind.fields).flatMap(([name, field]) =>
      name in texts ? [[name, parseValue(field, texts[name] ?? '') ?? undefined]] : []
    )
  );
}

/** Checks and saves the form of a list, field or choice, and holds what is wrong with it. */
export class DefinitionForm {
  element: HTMLFormElement | undefined;
  problems = $state.raw<Problems>({});
  /** One that is about no single control. */
  failure = $state<string>();
  #isBusy = false;

  /** @param id is that of the definition, if it exists. */
  constructor(
    private readonly app: App,
    private readonly kind: Kind,
    private readonly id?: RecordId
  ) {}

  /**
   * @param key has the other fields of the definition's unique key.
   * @param operations is called with the typed values, once they are valid.
   */
  async save(
    texts: Texts,
    key: Fields,
    operations: (values: Fields) => Operation[]
  ): Promise<boolean> {
    if (this.#isBusy) return false;
    const { app, kind } = this;
    const values = parsed(kind, texts);
    const found = Object.entries(kind.fields).map(([name, field]) => [
      name,
      name in texts ? typedProblem(field, texts[name] ?? '') : undefined
    ]);
    const twin = app.reader.withKey(kind, { ...values, ...key });
    if (twin && twin.id !== app.reader.get(kind, this.id)?.id) {
      found.push([
        'name',
        `There is already a ${kind.singular} called “${app.reader.titleOf(twin)}”.`
      ]);
    }
    this.problems = Object.fromEntries(found.filter(([, problem]) => problem));
    this.failure = undefined;

    if (!Object.keys(this.problems).length) {
      this.#isBusy = true;
      const refusal = await app.save(operations(values));
      this.#isBusy = false;
      if (!refusal) return true;
      if (refusal.field === 'name') this.problems = { name: refusal.message };
      else this.failure = refusal.message;
    }
    await focusProblem(this.element);
    return false;
  }

  readonly attach = (element: HTMLFormElement): void => {
    this.element = element;
  };

  /** A message goes once its form is changed. */
  readonly clear = (): void => {
    [this.problems, this.failure] = [{}, undefined];
  };
}
