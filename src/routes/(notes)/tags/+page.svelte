<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Tags from '@lucide/svelte/icons/tags';
  import { page } from '$app/state';
  import { latestFirst, tagCounts } from '$lib/collections/notes/journal';
  import { note } from '$lib/collections/notes/kinds';
  import { counted } from '$lib/model/text';
  import { useApp } from '$lib/ui/app.svelte';
  import Empty from '$lib/ui/Empty.svelte';
  import Rows from '$lib/ui/list/Rows.svelte';
  import Page from '$lib/ui/Page.svelte';
  import PlaceTabs from '$lib/ui/shell/PlaceTabs.svelte';
  import Popular from './Popular.svelte';
  import TagLinks from './TagLinks.svelte';

  const app = useApp();

  const tag = $derived(page.url.searchParams.get('tag'));
  const notes = $derived(app.reader.all(note));
</script>

{#if tag}
  {@const tagged = latestFirst(notes.filter(({ fields }) => fields.tags?.includes(tag)))}
  <Page title={tag} lead={counted(tagged.length, 'note')} back={{ href: '/tags', label: 'Tags' }}>
    {#snippet actions()}
      {#if app.mayCreate(note)}
        <a class="button soft" href="/notes/new?{new URLSearchParams({ tags: tag })}">
          <Plus />New note
        </a>
      {/if}
    {/snippet}
    <Rows records={tagged} none="No note has this tag." />
  </Page>
{:else}
  {@const tags = tagCounts(notes)}
  <PlaceTabs />
  <Page title="Tags">
    {#if tags.length}
      <TagLinks {tags} />
    {:else}
      <Empty
        icon={Tags}
        title="No tags yet"
        text="Give a note some tags, and each gets a page here."
      >
        <a class="button" href="/notes">Go to notes</a>
      </Empty>
    {/if}
    <Popular />
  </Page>
{/if}
