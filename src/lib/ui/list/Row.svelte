<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { StoredRecord } from '$lib/model/record';
  import { addressOf } from '../addresses';
  import { useApp } from '../app.svelte';
  import Badge from '../record/Badge.svelte';
  import Unsynced from '../record/Unsynced.svelte';
  import { summaryOf } from '../record/display';
  import WebLink from './WebLink.svelte';

  /** One record in a list. A tap anywhere on it opens the record, or ticks it. */
  interface Props {
    record: StoredRecord;
    title?: string;
    summary?: string;
    /** Makes it a checkbox. */
    tick?: { checked: boolean; toggle(event: MouseEvent): void };
    /** Makes it a button. */
    onopen?: () => void;
    /** Makes it plain text, for a record that has no page to open. */
    inert?: boolean;
    /** Buttons at its end. */
    children?: Snippet;
  }

  const { record, title, summary, tick, onopen, inert, children }: Props = $props();
  const app = useApp();
  const id = $props.id();

  const name = $derived(title ?? app.reader.titleOf(record));
  const hidden = $derived(app.collections.hiddenIn(app.schema.get(record.kind).kind));
  const line = $derived(summary ?? summaryOf(app.reader, record, hidden));
</script>

<div class="row" class:checked={tick?.checked} class:inert>
  {#if tick}
    <span class="box">
      <input {id} type="checkbox" checked={tick.checked} onclick={tick.toggle} />
    </span>
  {:else}
    <Badge {record} />
  {/if}
  <div class="text">
    {#if tick}
      <label class="name one-line" for={id} dir="auto">{name}</label>
    {:else if onopen}
      <button class="name one-line" dir="auto" onclick={onopen}>{name}</button>
    {:else if inert}
      <span class="name one-line" dir="auto">{name}</span>
    {:else}
      <a class="name one-line" dir="auto" href={addressOf(app.reader, record)}>{name}</a>
    {/if}
    {#if line}<small class="one-line" dir="auto">{line}</small>{/if}
  </div>
  <Unsynced id={record.id} />
  {#if !tick}
    <div class="end">
      {#if !inert}<WebLink {record} />{/if}
      {@render children?.()}
    </div>
  {/if}
</div>

<style>
  .row {
    position: relative;
    display: flex;
    align-items: center;
    gap: var(--s3);
    min-height: 3.9rem;
    padding-inline: var(--s3) var(--s1);
  }

  @media (hover: hover) {
    .row:not(.inert, .checked):hover {
      background: color-mix(in srgb, var(--sunk) 45%, transparent);
    }
  }

  .checked {
    background: var(--accent-soft);
  }

  .box {
    display: grid;
    flex: none;
    place-items: center;
    width: 2.5rem;
  }

  input {
    z-index: 1;
  }

  .text {
    flex: 1;
    min-width: 0;
  }

  .text > * {
    /* Right-to-left names line up with the others, and are cut at their own end. */
    text-align: left;
  }

  .name {
    width: 100%;
    color: inherit;
    font-weight: 600;
    text-decoration: none;
    outline: none;
  }

  :is(a, button, label).name::after {
    content: '';
    position: absolute;
    inset: 0;
    cursor: pointer;
  }

  .name:focus-visible::after {
    border-radius: var(--radius-large);
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }

  .end {
    z-index: 1;
    display: flex;
    flex: none;
    align-items: center;
  }
</style>
