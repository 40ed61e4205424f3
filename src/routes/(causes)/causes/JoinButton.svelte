<script lang="ts">
  import { v7 as newId } from 'uuid';
  import { support, type Cause } from '$lib/collections/causes/kinds';
  import { supportersOf } from '$lib/collections/causes/supporters';
  import { useApp } from '$lib/ui/app.svelte';

  const { record, inRow }: { record: Cause; inRow?: boolean } = $props();
  const app = useApp();

  const own = $derived(supportersOf(app.reader, record).find((by) => app.isMine(by)));

  function toggle({ detail: taps }: MouseEvent): void {
    if (taps > 1) return;
    const { name } = record.fields;
    if (own) {
      // There is nothing in it worth keeping in the trash: joining again brings it back.
      void app.act(
        [
          { op: 'delete', id: own.id },
          { op: 'purge', id: own.id }
        ],
        `You have left “${name}”.`
      );
    } else {
      const fields = { cause: record.id };
      void app.act(
        [{ op: 'create', id: newId(), kind: support.name, fields }],
        `You support “${name}”.`
      );
    }
  }
</script>

{#if own !== record && app.mayCreate(support, record)}
  <button class={['button', inRow ? 'quiet' : !own && 'primary']} onclick={toggle}>
    {own ? 'Leave' : 'Join'}{#if inRow}<span class="visually-hidden">
        &nbsp;{record.fields.name}
      </span>{/if}
  </button>
{/if}
