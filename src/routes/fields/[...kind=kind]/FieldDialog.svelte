<script lang="ts">
  import { untrack } from 'svelte';
  import { v7 as newId } from 'uuid';
  import { ownField, type OwnField } from '$lib/model/definitions/kinds';
  import { fieldEdit } from '$lib/model/definitions/operations';
  import { retyping } from '$lib/model/definitions/retyping';
  import type { Kind } from '$lib/model/kind';
  import { counted } from '$lib/model/text';
  import { useApp } from '$lib/ui/app.svelte';
  import { DefinitionForm } from '$lib/ui/definitions/saving.svelte';
  import DefinitionDialog from './DefinitionDialog.svelte';
  import FieldSettings from '$lib/ui/definitions/FieldSettings.svelte';
  import { incompleteness, inputOf, relevant } from '$lib/ui/definitions/field-settings';

  const props: { kind: Kind; field: OwnField; onclose: () => void } = $props();
  const app = useApp();

  // As it was when the dialog opened, so that only what is changed here is saved.
  const field = untrack(() => props.field);
  const start = inputOf(app.reader, field.fields);
  const form = new DefinitionForm(app, ownField, field.id);

  let input = $state({ ...start });
  // Choices are signed and seen by all, which the values of an anonymous record are not.
  const { anonymous } = untrack(() => props.kind);
  let takesOffered = $state(!anonymous);

  const { type, to } = $derived(input);
  const outcome = $derived(
    type === start.type && to === start.to
      ? undefined
      : retyping(app.reader, props.field, { type, to }, takesOffered, newId)
  );

  const some = (texts: readonly unknown[]): string => {
    const distinct = [...new Set(texts)].map((text) => `“${String(text).slice(0, 40)}”`);
    return distinct.slice(0, 5).join(', ') + (distinct.length > 5 ? ' and more' : '');
  };

  async function save(): Promise<boolean> {
    if ((form.failure = incompleteness(input))) return false;
    const choices = (takesOffered && outcome?.offered) || [];
    return form.save(relevant(input), { kind: props.kind.name }, (values) => [
      ...fieldEdit(field, values),
      ...choices
    ]);
  }
</script>

<DefinitionDialog title="Edit field" record={props.field} {form} {save} onclose={props.onclose}>
  <FieldSettings kind={props.kind} problems={form.problems} bind:input>
    {#if outcome?.offered.length}
      <div>
        <label class="tick label">
          <input type="checkbox" bind:checked={takesOffered} />
          Make {counted(outcome.offered.length, 'choice')} of what is there
        </label>
        <small dir="auto">{some(outcome.offered.map(({ fields }) => fields.name))}</small>
        {#if anonymous}<p class="note warn">Every member sees choices, and who added them.</p>{/if}
      </div>
    {/if}
    {#if outcome?.values}
      {@const { values, misfits } = outcome}
      <p class="note" class:warn={misfits.length} role="status">
        {#if type === 'total'}
          {counted(values, 'value')} will be hidden. Changing the type back shows all again.
        {:else if misfits.length}
          {misfits.length.toLocaleString('en')} of {counted(values, 'value')} will not fit:
          <bdi>{some(misfits)}</bdi>. None is lost: each is kept as it was typed, and marked.
        {:else}
          {values > 1 ? `All ${counted(values, 'value')} fit` : 'The one value fits'} this type.
        {/if}
      </p>
    {/if}
  </FieldSettings>
</DefinitionDialog>
