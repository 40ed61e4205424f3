<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import type { Field } from '$lib/model/fields';
  import { searchKey } from '$lib/model/text';
  import Labelled from './Labelled.svelte';
  import Suggesting from './Suggesting.svelte';

  /** The control for a field that is not a link. It holds text, which the field then parses. */
  interface Props {
    field: Field;
    name?: string;
    text: string;
    problem?: string;
  }

  let { field, name, text = $bindable(), problem }: Props = $props();

  // The type is text where possible: the browser's own checks would blank what it does not like.
  const keyboard = $derived.by((): HTMLInputAttributes => {
    if (field.type === 'date') return { type: 'date', max: '9999-12-31' };
    if (field.type === 'number') return { inputmode: field.whole ? 'numeric' : 'decimal' };
    if (field.type !== 'text' || field.style === 'line') return { dir: 'auto' };
    if (field.style === 'phone') return { type: 'tel' };
    const inputmode = field.style === 'email' ? 'email' : 'url';
    return { inputmode, autocapitalize: 'none', spellcheck: false };
  });
</script>

{#if field.type === 'flag'}
  <label class="tick label">
    <input
      type="checkbox"
      bind:checked={() => !!text, (on) => (text = on ? field.format(true) : '')}
    />
    {field.label}
  </label>
{:else}
  <Labelled label={field.label} hint={field.hint} required={field.required} {problem}>
    {#snippet children(ties)}
      {#if field.type === 'choice'}
        <select {...ties} bind:value={text}>
          {#if !field.required}<option value="">{field.none ?? 'None'}</option>{/if}
          {#each Object.entries(field.choices) as [value, label] (value)}
            <option {value}>{label}</option>
          {/each}
        </select>
      {:else if field.type === 'text' && field.style === 'paragraphs'}
        <textarea {...ties} dir="auto" rows="3" bind:value={text}></textarea>
      {:else if field.type === 'text' && field.suggestions}
        {@const suggestions = field.suggestions.filter((one) =>
          searchKey(one).includes(searchKey(text))
        )}
        <Suggesting
          {ties}
          {suggestions}
          note="{field.suggestions.slice(0, 3).join(', ')} or anything else."
          bind:text
        />
      {:else}
        <input {...ties} {...keyboard} {name} autocomplete="off" bind:value={text} />
      {/if}
    {/snippet}
  </Labelled>
{/if}
