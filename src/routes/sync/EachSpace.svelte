<script lang="ts">
  import { useApp } from '$lib/ui/app.svelte';
  import Section from '$lib/ui/Section.svelte';
  import { nameOfSpace } from '$lib/ui/sharing/copying';

  /** How sync stands in each space. The rest of the page goes into detail for the current one. */
  const app = useApp();

  const spaces = $derived(
    app.session.spaces.all
      .filter(({ shared }) => shared?.lost !== 'left')
      .map((workspace) => ({
        id: workspace.replica.space,
        name: nameOfSpace(workspace),
        words: workspace.status.words,
        isLost: !!workspace.shared?.lost
      }))
  );
</script>

{#if spaces.length > 1}
  <Section title="Spaces">
    <ul class="card divided">
      {#each spaces as { id, name, words, isLost } (id)}
        <li class="cluster apart">
          <p id="space-{id}">
            <b><bdi>{name}</bdi></b><br /><small>{isLost ? 'Not syncing' : words}</small>
          </p>
          {#if isLost}
            <a class="button" href="/spaces/{id}" aria-describedby="space-{id}">What to do</a>
          {:else if id !== app.workspace.replica.space}
            <a class="button" href="/spaces/{id}/open?next=/sync" aria-describedby="space-{id}">
              Open
            </a>
          {/if}
        </li>
      {/each}
    </ul>
  </Section>
{/if}

<style>
  li {
    padding: var(--s3) var(--s4);
  }
</style>
