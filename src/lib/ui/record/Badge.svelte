<script lang="ts">
  import { isAttachment, isPicture } from '$lib/model/files/attachment';
  import { faceOf } from '$lib/model/files/gallery';
  import { nameOf } from '$lib/model/kind';
  import type { StoredRecord } from '$lib/model/record';
  import { useApp } from '../app.svelte';
  import Thumbnail from '../files/Thumbnail.svelte';
  import { lookOf } from '../looks';

  /** A record's first picture, or else an icon or its initial on a colour that comes from its name. */
  const { record, large }: { record: StoredRecord; large?: boolean } = $props();
  const app = useApp();

  const HUES = [35, 75, 125, 165, 225, 295, 350];

  const look = $derived(lookOf(app.schema.get(record.kind).kind));
  const picture = $derived(
    isAttachment(record) ? isPicture(record) && record : faceOf(app.reader, record)
  );
  const letters = $derived([...nameOf(record).slice(0, 24)]);
  const value = $derived(String(record.fields[look.variants?.field ?? '']).toLowerCase());
  const variant = $derived(
    Object.hasOwn(look.variants?.icons ?? {}, value) ? look.variants : undefined
  );
  const Icon = $derived(variant?.icons[value] ?? look.icon);
  const hue = $derived.by(() => {
    if (!letters.length) return 'var(--accent-hue, 35)';
    return (
      variant?.hues?.[value] ??
      HUES[letters.reduce((sum, one) => sum + one.charCodeAt(0), 0) % HUES.length]
    );
  });
</script>

{#if picture}
  <span class="badge face" class:large class:round={look.byInitial}>
    <Thumbnail {picture} isDecoration={large} />
  </span>
{:else}
  <span
    class="badge"
    class:large
    style:--hue={hue}
    data-initial={look.byInitial ? letters[0]?.toUpperCase() : undefined}
    aria-hidden="true"
  >
    {#if !look.byInitial}<Icon />{/if}
  </span>
{/if}

<style>
  .badge {
    display: grid;
    flex: none;
    place-items: center;
    width: 2.5em;
    height: 2.5em;
    border-radius: 32%;
    background: oklch(var(--tint) 0.055 var(--hue));
    color: oklch(var(--on-tint) 0.08 var(--hue));
  }

  .large {
    font-size: 1.625rem;
    rotate: -4deg;
  }

  .face {
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    background: var(--sunk);
  }
  .face.large {
    font-size: 2rem;
  }
  .round,
  [data-initial] {
    border-radius: 50%;
  }

  [data-initial]::before {
    content: attr(data-initial);
    font: 620 1.2em / 1 var(--display);
  }
</style>
