<script lang="ts">
  import Sparkles from '@lucide/svelte/icons/sparkles';
  import { isWriter } from '$lib/model/roles';
  import { useApp } from '$lib/ui/app.svelte';

  const { onsample }: { onsample: () => void } = $props();
  const app = useApp();
</script>

<div class="patch">
  <div class="stack">
    <h2>Your pets and playlists, with or without a signal.</h2>
    <p>
      Everything is saved on this device the moment you enter it.
      {#if app.account}
        It reaches your other devices whenever there is a connection.
      {:else}
        Start right away, and <a href="/signup">sign up</a> or <a href="/login">log in</a> when you want
        it on other devices too.
      {/if}
    </p>
    {#if isWriter(app.space?.role)}<div class="cluster">
        <button class="button primary" onclick={onsample}><Sparkles />Load sample data</button>
        <a class="button" href="/import">Import a file</a>
      </div>{/if}
  </div>
  <img src="/icons/icon.svg" alt="" width="144" height="144" />
</div>

<style>
  .patch {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--s6);
  }

  h2 {
    font-size: clamp(1.5rem, 1.2rem + 1.2vw, 2rem);
    text-wrap: balance;
  }

  p a {
    white-space: nowrap;
  }

  img {
    display: none;
    margin-right: var(--s5);
    rotate: 6deg;
  }

  @media (min-width: 44rem) {
    .patch {
      padding-inline: var(--s6);
    }

    img {
      display: block;
    }
  }
</style>
