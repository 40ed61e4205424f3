<script lang="ts">
  import { note } from '$lib/collections/notes/kinds';
  import { useApp } from '$lib/ui/app.svelte';
  import Section from '$lib/ui/Section.svelte';
  import TagLinks from './TagLinks.svelte';

  /** The tags of what everyone on this server has published, which only the server knows. */
  const app = useApp();

  const about = { kind: note.name, field: 'tags' };
  const popular = app.workspace.client.call((api) => api.published.popular.query(about));
</script>

<Section title="Popular among published notes">
  {#await popular}
    <p class="muted">Asking the server…</p>
  {:then tags}
    {#if tags.length}
      <div data-sveltekit-reload>
        <TagLinks
          {tags}
          addressOf={(value) => `/explore?${new URLSearchParams({ ...about, value })}`}
        />
      </div>
    {:else}
      <p class="note muted">Nobody has published a note with tags yet.</p>
    {/if}
  {:catch}
    <p class="note muted">These need a connection to the server.</p>
  {/await}
</Section>
