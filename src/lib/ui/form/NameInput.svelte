<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { nameOf } from '$lib/model/kind';
  import { useApp } from '../app.svelte';
  import type { Input } from './answers';
  import type { LinkControl } from './controls';
  import Labelled from './Labelled.svelte';
  import { withName } from './naming';
  import Suggesting from './Suggesting.svelte';

  /** Links by typed name, to one record or several. A known name is reused, a new one created. */
  interface Props {
    control: LinkControl;
    input: Input;
    problem?: string;
  }

  let { control, input = $bindable(), problem }: Props = $props();
  const app = useApp();

  const { target } = $derived(control);
  const isMany = $derived(control.type === 'names');
  const typed = $derived(input.text.trim());
  const suggestions = $derived(typed ? app.listing(target).search(typed).best(8).map(nameOf) : []);
  const note = $derived.by(() => {
    if (!typed) return isMany ? 'Press Enter after each name.' : 'Type a known name or a new one.';
    return withName(app.reader, target, typed)
      ? `One of your ${target.plural}.`
      : `This will be a new ${target.singular}.`;
  });

  function add(name: string): void {
    const known = withName(app.reader, target, name);
    if (known) input.ids = [...new Set([...input.ids, known.id])];
    else input.names = [...new Set([...input.names, name.trim()])];
    input.text = '';
  }
</script>

{#snippet chip(name: string, remove: () => void)}
  <li>
    <button class="chip" type="button" onclick={remove}>
      <span class="visually-hidden">Remove</span> <bdi class="one-line">{name}</bdi><X />
    </button>
  </li>
{/snippet}

<Labelled label={control.label} required={control.required} {problem}>
  {#snippet children(ties)}
    {#if input.ids.length || input.names.length}
      <ul class="cluster">
        {#each input.ids as id (id)}
          {@const record = app.reader.get(target, id)}
          {#if record}
            {@render chip(
              nameOf(record),
              () => (input.ids = input.ids.filter((one) => one !== id))
            )}
          {/if}
        {/each}
        {#each input.names as name (name)}
          {@render chip(name, () => (input.names = input.names.filter((one) => one !== name)))}
        {/each}
      </ul>
    {/if}
    <Suggesting
      {ties}
      {suggestions}
      {note}
      onenter={isMany ? add : undefined}
      bind:text={input.text}
    />
  {/snippet}
</Labelled>
