<script lang="ts">
  import { audioOf } from '$lib/collections/music/audio';
  import type { Song } from '$lib/collections/music/kinds';
  import { groupNow } from '$lib/device/files/kept-groups';
  import { sizeInWords } from '$lib/model/files/sizes';
  import { counted } from '$lib/model/text';
  import { useApp } from '$lib/ui/app.svelte';
  import { whyNotOpened } from '$lib/ui/files/opening';

  /** @prop group is a playlist's id or an album's key. */
  const { group, songs }: { group: string; songs: readonly Song[] } = $props();
  const app = useApp();

  const isThis = (one: string): boolean => groupNow(app.reader, one) === group;
  let isOn = $derived(app.session.spaces.current.keptGroups.some(isThis));
  const audio = $derived(
    [...new Set(songs)].flatMap((one) => audioOf(app.reader, one)?.fields ?? [])
  );
  const lacking = $derived(audio.filter(({ hash }) => !app.files.isHeld(hash)));
  const sizeOf = (files: typeof audio): number => files.reduce((sum, { size }) => sum + size, 0);

  const status = $derived.by(() => {
    const size = sizeInWords(sizeOf(audio));
    if (!isOn) return size;
    if (!lacking.length) return `${counted(audio.length, 'song')} on this device, ${size}`;
    const { failure } = app.files.sync;
    const done = `${audio.length - lacking.length} of ${counted(audio.length, 'song')} downloaded.`;
    if (failure)
      return `${done} ${navigator.onLine ? whyNotOpened(failure) : 'The rest comes when you are online.'}`;
    const hasArrived = lacking.some(({ hash }) => app.files.isUploaded(hash));
    return hasArrived ? done : `${done} The rest is still on the device that added it.`;
  });

  function keep(wanted: boolean): void {
    const { workspace } = app;
    isOn = wanted;
    void workspace.keepGroups([
      ...workspace.keptGroups.filter((one) => !isThis(one)),
      ...(wanted ? [group] : [])
    ]);
  }
</script>

<!-- Without an account, the device has every file anyway. -->
{#if app.account && (audio.length || isOn)}
  <div class="keep screen-only">
    <label class="tick">
      <input
        type="checkbox"
        role="switch"
        checked={isOn}
        onchange={({ currentTarget }) => keep(currentTarget.checked)}
      />
      Keep on this device
    </label>
    <small role="status">{status}</small>
    {#if isOn && lacking.length}
      <progress aria-label="Downloaded" max={sizeOf(audio)} value={sizeOf(audio) - sizeOf(lacking)}
      ></progress>
    {/if}
  </div>
{/if}

<style>
  .keep {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 var(--s4);
    margin-block: calc(-1 * var(--s2));
  }

  progress {
    width: 100%;
    accent-color: var(--accent);
  }
</style>
