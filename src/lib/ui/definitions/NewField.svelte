<script lang="ts">
  import { v7 as newId } from 'uuid';
  import Plus from '@lucide/svelte/icons/plus';
  import { ownField } from '$lib/model/definitions/kinds';
  import { choicesNamed, fieldCreations } from '$lib/model/definitions/operations';
  import { splitChoices } from '$lib/model/definitions/reading';
  import { ownType } from '$lib/model/definitions/types';
  import { text } from '$lib/model/fields';
  import type { Kind } from '$lib/model/kind';
  import type { Operation } from '$lib/model/mutation';
  import type { Fields } from '$lib/model/record';
  import { useApp } from '../app.svelte';
  import { DefinitionForm } from './saving.svelte';
  import ValueInput from '../form/ValueInput.svelte';
  import FieldSettings from './FieldSettings.svelte';
  import { incompleteness, inputOf, relevant } from './field-settings';

  /** Without `onadded`, it is ready for the next field. */
  const { kind, onadded }: { kind: Kind; onadded?: () => void } = $props();
  const app = useApp();
  const form = new DefinitionForm(app, ownField);

  const firstChoices = text('First choices', {
    hint: 'With commas between them. You can also add them as you go.'
  });

  let input = $state(inputOf(app.reader));
  let choices = $state('');
  const hasChoices = $derived(ownType(input.type).holds === 'choices');

  function operations(values: Fields): Operation[] {
    const names = hasChoices ? splitChoices(choices) : [];
    return fieldCreations(app.reader, kind.name, [values], newId).flatMap((field) => [
      field,
      ...choicesNamed(app.reader, field.id, names, newId).creations
    ]);
  }

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if ((form.failure = incompleteness(input))) return;
    const name = input.name.trim();
    if (!(await form.save(relevant(input), { kind: kind.name }, operations))) return;
    app.toasts.show(`Added the field “${name}”.`);
    if (onadded) return onadded();
    // The next one may have been begun while this one was being written.
    if (input.name.trim() !== name) return;
    [input, choices] = [inputOf(app.reader), ''];
    form.element?.querySelector('input')?.focus();
  }
</script>

<form class="stack" novalidate {@attach form.attach} oninput={form.clear} {onsubmit}>
  <FieldSettings {kind} problems={form.problems} bind:input>
    {#if hasChoices}<ValueInput field={firstChoices} bind:text={choices} />{/if}
  </FieldSettings>
  {#if form.failure}<p class="note bad" role="alert" tabindex="-1">{form.failure}</p>{/if}
  <div><button class="button primary"><Plus />Add field</button></div>
</form>
