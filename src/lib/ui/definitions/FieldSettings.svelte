<script lang="ts">
  import type { Snippet } from 'svelte';
  import { ownField } from '$lib/model/definitions/kinds';
  import { ownType } from '$lib/model/definitions/types';
  import { choice } from '$lib/model/fields';
  import { TOTALS } from '$lib/model/fields/total';
  import type { Kind } from '$lib/model/kind';
  import { useApp } from '../app.svelte';
  import type { Problems } from '../form/problems';
  import ValueInput from '../form/ValueInput.svelte';
  import {
    linksOf,
    linkTargets,
    mayBePublic,
    totalledFields,
    type FieldInput
  } from './field-settings';

  /** The controls for a field's name, its type, and what that type needs to know. */
  interface Props {
    kind: Kind;
    input: FieldInput;
    problems: Problems;
    /** More about the type. */
    children: Snippet;
  }

  let { kind, input = $bindable(), problems, children }: Props = $props();
  const app = useApp();

  const { fields } = ownField;
  const currencies = Object.fromEntries(
    Intl.supportedValuesOf('currency').map((code) => [code, code])
  );
  const decimals = Object.fromEntries([...'0123456'].map((count) => [count, count]));

  const isLink = $derived(ownType(input.type).holds === 'records');
  const targets = $derived(linkTargets(app.schema));
  const links = $derived(linksOf(app.schema, kind));
  const totalled = $derived(
    totalledFields(links.find(({ through }) => through === input.through)?.other, input.total)
  );

  // A select always shows one of its options, and so that is the answer.
  $effect(() => {
    if (isLink && !input.to)
      input.to = Object.keys(targets).find((name) => name !== kind.name) ?? kind.name;
    if (input.type !== 'total') return;
    input.total ||= 'count';
    if (!links.some(({ through }) => through === input.through))
      input.through = links[0]?.through ?? '';
    if (!Object.hasOwn(totalled, input.of)) input.of = Object.keys(totalled)[0] ?? '';
  });

  const audience = $derived(
    kind.anonymous
      ? {
          label: 'Other members see it',
          hint: 'Only what is entered from then on. Otherwise each sees only their own.'
        }
      : {
          label: 'Show it on public pages',
          hint: `Otherwise a published ${kind.singular} leaves it out.`
        }
  );
</script>

{#snippet select(
  name: keyof FieldInput,
  label: string,
  options: Record<string, string>,
  none?: string
)}
  <ValueInput field={choice(label, options, { required: !none, none })} bind:text={input[name]} />
{/snippet}

<div class="pair">
  <ValueInput field={fields.name} problem={problems.name} bind:text={input.name} />
  <ValueInput field={fields.type} bind:text={input.type} />
</div>
{#if input.type === 'number'}
  <div class="pair short">
    {#if !input.currency}
      <ValueInput field={fields.unit} problem={problems.unit} bind:text={input.unit} />
    {/if}
    {@render select('currency', 'Currency', currencies, 'None')}
    {@render select('decimals', 'Decimals', decimals, 'Any')}
  </div>
{:else if isLink}
  {@render select('to', 'Links to', targets)}
{:else if input.type === 'total' && links.length}
  <div class="pair">
    {@render select(
      'through',
      'Over',
      Object.fromEntries(links.map(({ through, label }) => [through, label]))
    )}
    {@render select('total', 'Work out', TOTALS)}
    {#if input.total !== 'count' && input.of}{@render select('of', 'Of', totalled)}{/if}
  </div>
{/if}
{@render children()}
{#if input.type !== 'total'}
  <div>
    <ValueInput field={fields.required} bind:text={input.required} />
    {#if mayBePublic(app.schema, kind, input.type)}
      <ValueInput field={{ ...fields.public, ...audience }} bind:text={input.public} />
    {/if}
  </div>
{/if}

<style>
  .pair {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 12rem), 1fr));
    gap: var(--s4) var(--s3);
  }

  .short {
    grid-template-columns: repeat(auto-fit, minmax(5.5rem, 1fr));
  }
</style>
