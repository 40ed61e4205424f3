<script lang="ts">
  import { page } from '$app/state';
  import { endGateVisit, gateAddress } from '$lib/device/browser/login-gate';

  /** Leads through a login gate in front of the server, and back to this page. */
  function onpageshow({ persisted }: PageTransitionEvent): void {
    // Back has brought this page out of memory, unseen by the service worker.
    if (persisted) endGateVisit().catch(reportError);
  }
</script>

<svelte:window {onpageshow} />

<a class="button primary" href={gateAddress(page.url)} data-sveltekit-reload>
  Log in to the network
</a>
