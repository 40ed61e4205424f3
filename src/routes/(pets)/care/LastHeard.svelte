<script lang="ts">
  import { whenInWords } from '$lib/collections/pets/care/words';
  import { deviceZone } from '$lib/model/zones';
  import { now } from '$lib/ui/now';
  import type { OpenSpace } from '$lib/ui/open-spaces';

  /** While this device is cut off, a dose that looks open may have been given by someone else. */
  const { spaces }: { spaces: readonly OpenSpace[] } = $props();

  const cutOff = $derived(
    spaces
      .map(({ workspace }) => workspace)
      .filter(({ progress, shared }) => progress?.failure && !shared?.lost)
  );
  const heard = $derived(Math.min(...cutOff.map(({ lastHeard }) => lastHeard.get() ?? 0)));
</script>

{#if cutOff.length}
  <p class="note warn" role="status">
    <b>{cutOff[0]?.status.state === 'offline' ? 'Offline' : 'Not syncing'}.</b>
    {heard
      ? `Last heard from the others ${whenInWords(now(), heard, deviceZone())}.`
      : 'This device has not heard from the others.'}
    What they have recorded since is not shown.
  </p>
{/if}
