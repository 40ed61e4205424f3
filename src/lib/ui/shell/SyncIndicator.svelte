<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CloudCheck from '@lucide/svelte/icons/cloud-check';
  import CloudOff from '@lucide/svelte/icons/cloud-off';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import Smartphone from '@lucide/svelte/icons/smartphone';
  import UserX from '@lucide/svelte/icons/user-x';
  import { useApp } from '../app.svelte';
  import { openReviews } from '../record/reviews';

  const app = useApp();

  const ICONS = {
    local: Smartphone,
    offline: CloudOff,
    syncing: RefreshCw,
    synced: CloudCheck,
    attention: CircleAlert,
    'signed-out': UserX
  };

  const { state, words } = $derived(app.status);
  const reviews = $derived(
    openReviews(app.reader).filter(({ record }) => app.mayChange(record)).length
  );
  const Icon = $derived(ICONS[state]);
</script>

<a href="/sync" data-sync-state={state}>
  <Icon />
  <span>
    {words}{state === 'synced' && reviews ? `, ${reviews.toLocaleString('en')} to review` : ''}
  </span>
</a>
<!-- Routine syncing would chatter after every edit, so only trouble is announced. -->
<p class="visually-hidden" aria-live="polite">
  {state === 'attention' || state === 'signed-out' ? 'Sync needs you. See the Sync page.' : ''}
</p>

<style>
  a {
    display: flex;
    align-items: center;
    gap: var(--s2);
    min-height: var(--target);
    padding: var(--s1) var(--s3);
    border-radius: var(--radius);
    color: var(--muted);
    font-size: var(--small);
    font-weight: 600;
    line-height: 1.15;
    text-decoration: none;
  }

  [data-sync-state='synced'] {
    color: var(--good);
  }

  [data-sync-state='attention'],
  [data-sync-state='signed-out'] {
    background: var(--warn-soft);
    color: var(--warn);
  }

  [data-sync-state='syncing'] :global(svg) {
    /* Most rounds are over by then, and cost no frames. */
    animation: turn 1.4s 0.4s linear infinite;
  }

  @keyframes turn {
    to {
      rotate: 1turn;
    }
  }
</style>
