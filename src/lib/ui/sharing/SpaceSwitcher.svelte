<script lang="ts">
  import User from '@lucide/svelte/icons/user-round';
  import Users from '@lucide/svelte/icons/users-round';
  import { goto } from '$app/navigation';
  import { page } from '$app/state';
  import { storageProblem } from '$lib/device/store/problem';
  import { useApp } from '../app.svelte';
  import FollowLink from './FollowLink.svelte';

  /** Shows which space the pages are about, and changes it. */
  const app = useApp();

  const { personal, shared } = $derived.by(() => {
    const { personal, shared } = app.session.spaces;
    return { personal, shared };
  });

  async function open(space: string): Promise<void> {
    // A record's address would lead straight back to its own space.
    const [, section] = page.url.pathname.split('/');
    // Lists are the space's own.
    if (page.url.pathname.includes('/lists/')) await goto('/');
    else if (page.params.key || page.url.pathname.endsWith('/new')) await goto(`/${section}`);
    await app.session.spaces.switchTo(space);
  }
</script>

<label class:shared={app.space}>
  {#if app.space}<Users />{:else}<User />{/if}
  <select
    aria-label="Space"
    value={app.workspace.replica.space}
    onchange={({ currentTarget: { value } }) =>
      open(value).catch((error) => app.toasts.problem(storageProblem(error)))}
  >
    <option value={personal}>Personal</option>
    {#each shared as { id, name, role } (id)}
      <option value={id}>{name}{role === 'viewer' ? ' (view only)' : ''}</option>
    {/each}
  </select>
</label>
<FollowLink />

<style>
  label {
    position: relative;
    display: block;
    font-weight: 600;
  }

  label > :global(svg) {
    position: absolute;
    inset: 0 auto 0 var(--s3);
    margin-block: auto;
    pointer-events: none;
  }

  select {
    display: block;
    padding-left: 2.75rem;
    border-color: var(--line);
  }

  .shared {
    color: var(--accent);
  }

  .shared select {
    border-color: transparent;
    background-color: var(--accent-soft);
  }
</style>
