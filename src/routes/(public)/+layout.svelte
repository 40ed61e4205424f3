<script lang="ts">
  import type { LayoutProps } from './$types';

  const { children }: LayoutProps = $props();
</script>

<div class="frame">
  <header class="cluster apart screen-only">
    <a class="brand" href="/"><img src="/icons/icon.svg" alt="" width="32" height="32" />Satchel</a>
    <nav aria-label="Main"><a class="button quiet" href="/explore">Explore</a></nav>
  </header>
  <main class="stack">{@render children()}</main>
</div>

<style>
  .frame {
    max-width: 44rem;
    margin-inline: auto;
    padding: var(--s2) var(--s4) var(--s6);
  }

  .brand {
    display: flex;
    align-items: center;
    gap: var(--s2);
    min-height: var(--target);
    color: inherit;
    font: 650 1.25rem var(--display);
    text-decoration: none;
  }

  main {
    gap: var(--s5);
    padding-top: var(--s5);
  }
</style>
