<script lang="ts">
  import { goto } from '$app/navigation';
  import { page } from '$app/state';
  import { useApp } from '$lib/ui/app.svelte';
  import { returnAddress } from '../../../(account)/return-address';
  import NoSpace from '../../NoSpace.svelte';
  import { attempt } from '../../requests';

  /** Makes a space current and goes on to `next`, so that any page of a space can be linked to. */
  const app = useApp();

  const id = $derived(page.params.id ?? '');
  const isKnown = $derived.by(() => {
    const { personal, shared } = app.session.spaces;
    return id === personal || shared.some((space) => space.id === id);
  });

  $effect(() => {
    if (!isKnown) return;
    if (app.workspace.replica.space !== id) void attempt(app, app.session.spaces.switchTo(id));
    else void goto(returnAddress(page.url), { replaceState: true });
  });
</script>

{#if !isKnown}<NoSpace />{/if}
