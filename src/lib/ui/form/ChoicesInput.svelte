<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { nameKey, searchKey } from '$lib/model/text';
  import ChoiceTag from '../definitions/ChoiceTag.svelte';
  import type { Input } from './answers';
  import { isComposing } from './composing';
  import type { ChoicesControl } from './controls';
  import Labelled from './Labelled.svelte';

  /** A choice is one tap, and a new one is typed. Typing also narrows those on offer. */
  interface Props {
    control: ChoicesControl;
    input: Input;
    problem?: string;
  }

  let { control, input = $bindable(), problem }: Props = $props();

  const MOST = 12;

  const { field, isClosed } = $derived(control);
  const isMany = $derived(field.type === 'choiceSet');
  const all = $derived(Object.entries(field.choices));
  const typed = $derived(input.text.trim());
  const [exact] = $derived(all.find(([, name]) => nameKey(name) === nameKey(typed)) ?? []);
  const chosen = $derived(isMany ? input.ids : exact ? [exact] : []);
  const fitting = $derived(
    exact && !isMany ? all : all.filter(([, name]) => searchKey(name).includes(searchKey(typed)))
  );
  const shown = $derived.by(() => {
    const first = fitting.slice(0, MOST).map(([id]) => id);
    return all.filter(([id]) => chosen.includes(id) || first.includes(id));
  });
  const hint = $derived.by(() => {
    if (isClosed) return field.hint;
    if (typed && !exact) return `This will be a new choice.${isMany ? ' Enter adds it.' : ''}`;
    return fitting.length > MOST ? `Type to find any of the ${all.length}.` : field.hint;
  });

  const placeholder = $derived.by(() => {
    if (isClosed) return all.length ? 'Pick below, or type to find one' : 'It has no choices yet';
    return all.length ? 'Pick below, or type a new one' : 'Type the first choice';
  });

  function toggle(id: string): void {
    const isOn = chosen.includes(id);
    if (isMany) input.ids = isOn ? input.ids.filter((one) => one !== id) : [...input.ids, id];
    input.text = isMany || isOn ? '' : (field.choices[id] ?? '');
  }

  function onkeydown(event: KeyboardEvent): void {
    if (!isMany || !typed || event.key !== 'Enter' || isComposing(event)) return;
    event.preventDefault();
    if (exact) input.ids = [...new Set([...input.ids, exact])];
    else if (isClosed) return;
    else input.names = [...new Set([...input.names, typed])];
    input.text = '';
  }
</script>

{#snippet option(name: string, isOn: boolean, onclick: () => void, hue?: number)}
  <button type="button" aria-pressed={isOn} {onclick}>
    {#if isOn}<Check />{/if}<ChoiceTag {name} {hue} />
  </button>
{/snippet}

<Labelled label={control.label} required={field.required} {hint} {problem}>
  {#snippet children(ties)}
    <input
      {...ties}
      dir="auto"
      autocomplete="off"
      {placeholder}
      bind:value={input.text}
      {onkeydown}
    />
    {#if shown.length || input.names.length}
      <div>
        {#each shown as [id, name] (id)}
          {@render option(name, chosen.includes(id), () => toggle(id), field.hues?.[id])}
        {/each}
        {#each input.names as name (name)}
          {@render option(
            name,
            true,
            () => (input.names = input.names.filter((one) => one !== name))
          )}
        {/each}
      </div>
    {/if}
  {/snippet}
</Labelled>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 0 var(--s1);
  }

  button {
    display: flex;
    align-items: center;
    max-width: 100%;
    min-height: var(--target);
    padding-inline: var(--s1);
    border: 2px solid transparent;
    border-radius: var(--target);
  }

  [aria-pressed='true'] {
    gap: var(--s1);
    padding-inline: var(--s2);
    border-color: var(--accent);
    color: var(--accent);
  }
</style>
