<script lang="ts">
  import { note } from '$lib/collections/notes/kinds';
  import { useApp } from '$lib/ui/app.svelte';
  import RecordLoader from '$lib/ui/record/RecordLoader.svelte';
  import RecordPage from '$lib/ui/record/RecordPage.svelte';
  import { dayInWords } from '$lib/model/calendar';
  import TagLinks from '../../tags/TagLinks.svelte';

  const app = useApp();
</script>

<RecordLoader kind={note}>
  {#snippet children(record)}
    {@const { text, tags = [], date } = app.collections.shownOf(record)}
    {@const title = app.reader.titleOf(record)}
    {@const rest = text.startsWith(title) ? text.slice(title.length).trim() : text}
    <RecordPage {record} lead={dayInWords(date, { dateStyle: 'full' })}>
      {#if rest}<p class="card padded" dir="auto">{rest}</p>{/if}
      {#if tags.length}<TagLinks tags={tags.map((value) => ({ value }))} />{/if}
    </RecordPage>
  {/snippet}
</RecordLoader>

<style>
  p {
    font-size: 1.0625rem;
    line-height: 1.6;
    white-space: pre-wrap;
  }
</style>
