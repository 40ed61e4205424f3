<script lang="ts">
  import type { ImportOptions } from '$lib/transfer/options';
  import type { Preview } from '$lib/transfer/preview';
  import { ENCODINGS } from '$lib/transfer/text/encodings';
  import Choice from './Choice.svelte';
  import Choices from './Choices.svelte';
  import Columns from './Columns.svelte';
  import Fold from './Fold.svelte';
  import type { Importer } from './importer.svelte';

  /** What was worked out from the files, each with a way to overrule it. */
  const { importer, preview }: { importer: Importer; preview: Preview } = $props();

  const { options } = $derived(importer);
  const { used, tables, tallies } = $derived(preview);
  const hasLists = $derived(options.libraryOnly || tallies.some(({ kind }) => kind === 'entry'));
  /** A music service's own columns are many, and seldom need correcting. */
  const isPlain = $derived(preview.formats.some((format) => /^(csv|tsv|xlsx?|ods)$/.test(format)));

  /** More columns than these start folded away. */
  const FEW = 12;

  const MENUS = [
    { option: 'encoding', label: 'Encoding', choices: ENCODINGS },
    {
      option: 'dates',
      label: 'Date order',
      choices: { 'day-first': 'Day first (31/01/2024)', 'month-first': 'Month first (01/31/2024)' }
    },
    {
      option: 'decimal',
      label: 'Decimal mark',
      choices: { point: 'Point (12.5)', comma: 'Comma (12,5)' }
    }
  ] as const;

  const set = (change: ImportOptions): Promise<void> =>
    importer.readWith({ ...options, ...change });
</script>

{#snippet tick(option: 'swap' | 'libraryOnly', label: string, checked: boolean | undefined)}
  <label class="tick">
    <input
      type="checkbox"
      {checked}
      onchange={(event) => set({ [option]: event.currentTarget.checked })}
    />
    {label}
  </label>
{/snippet}

{#if tables.length || hasLists || Object.keys(used).length}
  <div class="card divided">
    {#each tables as table, index (index)}
      <Columns
        {importer}
        {table}
        isOnly={tables.length === 1}
        open={tables.length === 1 && isPlain && table.columns.length <= FEW}
      />
    {/each}
    {#if hasLists || Object.keys(used).length}
      <Fold title="How it is read" open>
        <Choices>
          {#each MENUS as { option, label, choices } (option)}
            {@const value = options[option] ?? used[option]}
            {#if value}
              <Choice
                {label}
                {value}
                choices={Object.entries(
                  value in choices ? choices : { ...choices, [value]: value }
                )}
                onchoose={(chosen) => set({ [option]: chosen })}
              />
            {/if}
          {/each}
        </Choices>
        {#if used.swap !== undefined || (hasLists && !preview.formats.includes('satchel'))}
          <div>
            {#if used.swap !== undefined}
              {@render tick('swap', 'Swap artist and title', options.swap ?? used.swap)}
            {/if}
            {#if hasLists}{@render tick(
                'libraryOnly',
                'Songs only, no playlists',
                options.libraryOnly
              )}{/if}
          </div>
        {/if}
      </Fold>
    {/if}
  </div>
{/if}
