<script lang="ts">
  import { sizeInWords } from '$lib/model/files/sizes';
  import type { Importer } from './importer.svelte';

  const { importer, bytes }: { importer: Importer; bytes: number } = $props();
  const { options } = $derived(importer);
</script>

{#snippet choice(withAudio: boolean, label: string)}
  <label class="tick">
    <input
      type="radio"
      name="audio"
      checked={!!options.withAudio === withAudio}
      onchange={() => importer.readWith({ ...options, withAudio })}
    />
    {label}
  </label>
{/snippet}

<div class="card padded" role="radiogroup" aria-label="Audio">
  {@render choice(true, `Keep the audio (${sizeInWords(bytes)}), so that the songs play`)}
  {@render choice(false, 'Only the details')}
</div>
