<script lang="ts" generics="Group">
  import type { Snippet } from 'svelte';

  /** A list page's records under headings. */
  interface Props {
    groups: readonly Group[];
    headingOf: (group: Group) => { key?: string; title: string; href?: string; remark?: string };
    children: Snippet<[Group]>;
  }

  const { groups, headingOf, children }: Props = $props();

  let most = $state(30);
</script>

<div class="groups stack">
  {#each groups.slice(0, most) as group (headingOf(group).key ?? '')}
    {@const { title, href, remark } = headingOf(group)}
    <section class="stack">
      <div class="cluster apart">
        <h2>
          {#if href}<a {href}><bdi>{title}</bdi></a>{:else}<bdi>{title}</bdi>{/if}
        </h2>
        {#if remark}<p class="label muted">{remark}</p>{/if}
      </div>
      {@render children(group)}
    </section>
  {/each}
  {#if groups.length > most}
    <div><button class="button" onclick={() => (most *= 3)}>Show more</button></div>
  {/if}
</div>

<style>
  .groups {
    gap: var(--s5);
  }

  section {
    gap: var(--s2);
  }

  .cluster {
    align-items: baseline;
  }

  a {
    color: inherit;
    text-decoration: none;
  }

  a:hover {
    text-decoration: underline;
  }
</style>
