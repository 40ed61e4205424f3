<script lang="ts">
  import ExternalLink from '@lucide/svelte/icons/external-link';
  import { nameOf } from '$lib/model/kind';
  import type { StoredRecord } from '$lib/model/record';
  import { useApp } from '../app.svelte';
  import { linkFor } from '../record/display';

  /** Opens the record's location, if it has one on the web. */
  const { record }: { record: StoredRecord } = $props();
  const app = useApp();

  const href = $derived(
    Object.entries(app.schema.get(record.kind).kind.fields)
      .filter(([, field]) => field.type === 'text' && field.style === 'location')
      .map(([name, field]) => linkFor(field, record.fields[name]))
      .find(Boolean)
  );
</script>

{#if href}
  <a class="icon-button" {href} target="_blank" rel="noopener noreferrer" title="Open its link">
    <ExternalLink /><span class="visually-hidden">Open the link of {nameOf(record)}</span>
  </a>
{/if}
