<script lang="ts">
  import type { Claim } from '$lib/collections/corroboration/kinds';
  import { formatDay, localDay } from '$lib/model/calendar';
  import { addressOf } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import Details from '$lib/ui/record/Details.svelte';

  /** A whole claim. @prop isAlone says that this is its own page, so there is nothing to link to. */
  const { record, isAlone }: { record: Claim; isAlone?: boolean } = $props();
  const app = useApp();

  const { text, location, contact } = $derived(app.collections.shownOf(record));
  const dayOf = (stamp: number): string => formatDay(localDay(new Date(stamp)));
  const facts = $derived([
    location,
    `Posted ${dayOf(record.created)}`,
    record.updated > record.created && `Edited ${dayOf(record.updated)}`
  ]);
</script>

<article class="card padded stack">
  <p class="text" dir="auto">{text}</p>
  {#if contact}<p class="contact"><small>Contact</small> <b><bdi>{contact}</bdi></b></p>{/if}
  {#if !isAlone}<Details {record} onlyOwn />{/if}
  <footer class="cluster apart">
    <small>{facts.filter(Boolean).join(' · ')}</small>
    {#if !isAlone && (app.isMine(record) || app.mayRemove(record))}
      <a class="label" href={addressOf(app.reader, record)}>
        {app.isMine(record) ? 'Your claim' : 'Open'}
      </a>
    {/if}
  </footer>
</article>

<style>
  article {
    gap: var(--s3);
  }

  .text {
    white-space: pre-wrap;
  }

  .contact {
    padding: var(--s2) var(--s3);
    border-radius: var(--radius);
    background: var(--accent-soft);
  }

  b {
    user-select: all;
  }

  a {
    margin-block: calc(-1 * var(--s3));
    padding-block: var(--s3);
  }
</style>
