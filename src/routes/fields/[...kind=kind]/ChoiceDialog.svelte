<script lang="ts">
  import { untrack } from 'svelte';
  import { v7 as newId } from 'uuid';
  import { ownChoice, type OwnChoice, type OwnField } from '$lib/model/definitions/kinds';
  import { choiceEdit, choicesNamed, choicesOf, hueAt } from '$lib/model/definitions/operations';
  import { choice as select } from '$lib/model/fields';
  import type { Operation } from '$lib/model/mutation';
  import { move } from '$lib/model/positions';
  import type { Fields } from '$lib/model/record';
  import { useApp } from '$lib/ui/app.svelte';
  import { DefinitionForm } from '$lib/ui/definitions/saving.svelte';
  import Swatches from '$lib/ui/definitions/Swatches.svelte';
  import ValueInput from '$lib/ui/form/ValueInput.svelte';
  import DefinitionDialog from './DefinitionDialog.svelte';

  /** @prop choice is absent for a new one. */
  const props: { field: OwnField; choice?: OwnChoice; onclose: () => void } = $props();
  const app = useApp();

  const { field, choice } = untrack(() => ({ ...props }));
  const form = new DefinitionForm(app, ownChoice, choice?.id);
  const all = choicesOf(app.reader, field.id);
  const others = all.filter(({ id }) => id !== choice?.id);
  const index = all.findIndex(({ id }) => id === choice?.id);

  let name = $state(choice?.fields.name ?? '');
  let hue = $state(choice ? choice.fields.hue : hueAt(all.length));
  let place = $state(String(index));
  let into = $state('');

  const places = select(
    'Place',
    { ...['First', ...others.map(({ fields }) => `After ${fields.name}`)] } as Record<
      number,
      string
    >,
    { required: true }
  );
  const survivors = select(
    'Merge into',
    Object.fromEntries(others.map(({ id, fields }) => [id, fields.name])),
    { none: 'Keep it apart' }
  );

  function operations(values: Fields): Operation[] {
    if (choice && into) return [{ op: 'merge', id: choice.id, into }];
    if (choice)
      return [...choiceEdit(choice, { ...values, hue }), ...move(all, index, Number(place))];
    const { creations } = choicesNamed(app.reader, props.field.id, [name], newId);
    return creations.map((op) => ({ ...op, fields: { ...op.fields, hue } }));
  }

  const save = (): Promise<boolean> =>
    form.save(into ? {} : { name }, { field: props.field.id }, operations);
</script>

<DefinitionDialog
  title={choice ? 'Edit choice' : 'New choice'}
  record={choice}
  {form}
  {save}
  onclose={props.onclose}
>
  {#if !into}
    <ValueInput field={ownChoice.fields.name} problem={form.problems.name} bind:text={name} />
    <Swatches bind:hue />
  {/if}
  {#if choice && others.length}
    {#if !into}<ValueInput field={places} bind:text={place} />{/if}
    <ValueInput field={survivors} bind:text={into} />
    {#if into}
      <p class="note warn">
        Whatever is “<bdi>{choice.fields.name}</bdi>” becomes “<bdi>
          {survivors.choices[into]}
        </bdi>”. A merge cannot be undone.
      </p>
    {/if}
  {/if}
</DefinitionDialog>
