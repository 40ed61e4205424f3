<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import type { Field } from '$lib/model/fields';
  import { searchKey } from '$lib/model/text';
  import Labelled from './Labelled.svelte';
  import Stars from './Stars.svelte';
  import Suggesting from './Suggesting.svelte';

  /** The control for a field that is not a link. It holds text, which the field then parses. */
  interface Props {
    field: Field;
    name?: string;
    text: string;
    problem?: string;
  }

  let { field, name, text = $bindable(), problem }: Props = $props();
  const id = $props.id();

  // The type is text where possible: the browser's own checks would blank what it does not like.
  const keyboard = $derived.by((): HTMLInputAttributes => {
    if (field.type === 'date') return { type: 'date', max: '9999-12-31' };
    if (field.type === 'dateTime') return { type: 'datetime-local', max: '9999-12-31T23:59' };
    if ('letters' in field)
      return { autocapitalize: field.letters === 'upper' ? 'characters' : 'none' };
    // An iPhone's number pad has no minus.
    if (field.type === 'number' && field.min < 0 && /iP(hone|ad)/.test(navigator.userAgent))
      return {};
    if (field.type === 'number' && !field.words)
      return { inputmode: field.whole ? 'numeric' : 'decimal' };
    if (field.type !== 'text' || field.style === 'line') return { dir: 'auto' };
    if (field.style === 'phone') return { type: 'tel' };
    const inputmode = field.style === 'email' ? 'email' : 'url';
    return { inputmode, autocapitalize: 'none', spellcheck: false };
  });
</script>

{#if field.type === 'flag'}
  <div>
    <label class="tick label">
      <input
        type="checkbox"
        aria-invalid={problem ? true : undefined}
        aria-describedby={problem || field.hint ? id : undefined}
        bind:checked={() => !!text, (on) => (text = on ? field.format(true) : '')}
      />
      {field.label}
    </label>
    <div {id}>
      {#if problem}<p class="problem">{problem}</p>{/if}
      {#if field.hint}<small>{field.hint}</small>{/if}
    </div>
  </div>
{:else if field.type === 'rating'}
  <Stars label={field.label} hint={field.hint} {problem} bind:text />
{:else if field.type === 'choiceSet'}
  <fieldset>
    <legend class="label">{field.label}</legend>
    <div class="choices card">
      {#each Object.entries(field.choices) as [value, label] (value)}
        {@const chosen = field.parse(text) as string[]}
        <label class="tick">
          <input
            type="checkbox"
            bind:checked={
              () => chosen.includes(value),
              (on) =>
                (text = field.format(
                  on ? [...chosen, value] : chosen.filter((one) => one !== value)
                ))
            }
          />
          {label}
        </label>
      {/each}
    </div>
    {#if problem}<p class="problem" role="alert" tabindex="-1">{problem}</p>{/if}
  </fieldset>
{:else}
  <Labelled label={field.label} hint={field.hint} required={field.required} {problem}>
    {#snippet children(ties)}
      {#if field.type === 'choice'}
        <select {...ties} bind:value={text}>
          {#if !field.required || field.none}<option value="">{field.none ?? 'None'}</option>{/if}
          {#each Object.entries(field.choices) as [value, label] (value)}
            <option {value}>{label}</option>
          {/each}
        </select>
      {:else if field.type === 'text' && field.style === 'paragraphs'}
        <textarea
          {...ties}
          class:main={field.required && !field.longest}
          dir="auto"
          rows="3"
          bind:value={text}></textarea>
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

<style>
  .choices {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 8.5rem), 1fr));
    gap: 0 var(--s3);
    margin-top: var(--s1);
    padding: var(--s1) var(--s3);
    border-radius: var(--radius);
    line-height: 1.15;
  }

  .main {
    min-height: 12rem;
  }
</style>
