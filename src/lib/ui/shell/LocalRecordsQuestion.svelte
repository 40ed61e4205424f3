<script lang="ts">
  import { useApp } from '../app.svelte';
  import Dialog from '../Dialog.svelte';

  const app = useApp();
</script>

<Dialog title="Add this device’s records?">
  <p>
    You made records here before logging in, and <b>{app.account?.username}</b> already has some. Added
    to the account, they reach your other devices, and names that are already there are merged.
  </p>
  <p class="muted">Left out, they stay on this device, and are back when you log out.</p>
  <div class="cluster">
    <button class="button primary" onclick={() => app.session.amend({ local: 'bring' })}>
      Add them
    </button>
    <button class="button" onclick={() => app.session.amend({ local: 'leave' })}>
      Leave them out
    </button>
  </div>
</Dialog>
