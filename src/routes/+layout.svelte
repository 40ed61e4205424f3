<script lang="ts">
  import '$lib/ui/styles/base.css';
  import Shell from '$lib/ui/shell/Shell.svelte';
  import type { LayoutProps } from './$types';

  const { data, children }: LayoutProps = $props();
</script>

{#if data.app}
  <Shell app={data.app}>{@render children()}</Shell>
{:else if data.problem}
  <main class="patch stack">
    <h1>Satchel cannot open its storage</h1>
    <p>{data.problem} If the browser blocks data for this site, allow it.</p>
    <div><button class="button primary" onclick={() => location.reload()}>Try again</button></div>
  </main>
{:else}
  {@render children()}
{/if}

<style>
  main {
    width: min(36rem, 100% - 2rem);
    margin: 10vh auto;
  }
</style>
