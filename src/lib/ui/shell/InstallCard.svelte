<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { useApp } from '../app.svelte';
  import Section from '../Section.svelte';

  const app = useApp();
  const { way } = $derived(app.installation);
</script>

{#if way}
  <Section title="Keep Satchel at hand">
    <div class="card padded stack">
      {#if way === 'button'}
        <p>On your home screen, it opens like any other app, with or without a signal.</p>
        <div>
          <button class="button soft" onclick={() => app.installation.install()}>
            <Download />Install
          </button>
        </div>
      {:else if way === 'ios'}
        <p>To install it, tap Share in the browser’s bar, then <b>Add to Home Screen</b>.</p>
      {:else}
        <p>
          Installing needs https, and so does opening Satchel with no signal. Whoever runs this
          server can get https by putting Caddy or <code>tailscale serve</code> in front of it.
        </p>
      {/if}
      {#if way !== 'button' && !app.account}
        <p class="note warn">
          The installed app will start with empty storage. To take your records along,
          <a href="/signup">sign up</a> or <a href="/export">export</a> them first.
        </p>
      {/if}
    </div>
  </Section>
{/if}
