<script lang="ts">
  import { goto } from '$app/navigation';
  import type { Kind } from '$lib/model/kind';
  import type { Fields, RecordId, StoredRecord } from '$lib/model/record';
  import { resolve } from '$lib/model/source';
  import { capitalised } from '$lib/model/text';
  import { addressOf, listAddress } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import NotAllowed from '$lib/ui/form/NotAllowed.svelte';
  import RecordForm from '$lib/ui/form/RecordForm.svelte';
  import Page from '$lib/ui/Page.svelte';

  const { kind, record, preset }: { kind: Kind; record?: StoredRecord; preset?: Fields } = $props();
  const app = useApp();

  const isAllowed = $derived(record ? app.mayChange(record) : app.mayCreate(kind));
  const back = $derived(
    record
      ? { href: addressOf(app.reader, record), label: app.reader.titleOf(record) }
      : { href: listAddress(kind), label: capitalised(kind.plural) }
  );

  /** The form leaves the history, so that Back does not return to something already saved. */
  const leave = (address: string): Promise<void> => goto(address, { replaceState: true });

  function onsaved(id: RecordId): Promise<void> {
    const saved = resolve(app.reader.source, id);
    return leave(saved?.kind ? addressOf(app.reader, saved) : back.href);
  }
</script>

<Page title="{record ? 'Edit' : 'New'} {kind.singular}" {back} narrow>
  {#if record && !app.reader.get(kind, record.id)}
    <p class="note warn" role="status">
      This {kind.singular} has been deleted elsewhere. What you have typed is still here.
    </p>
  {/if}
  {#if isAllowed}<RecordForm
      {kind}
      {record}
      {preset}
      {onsaved}
      oncancel={() => leave(back.href)}
    />{:else}<NotAllowed {record} />{/if}
</Page>
