<script lang="ts">
  import type { Workspace } from '$lib/device/browser/workspace';
  import { copyOf } from '$lib/model/copy';
  import { newIdFor } from '$lib/model/ids';
  import type { StoredRecord } from '$lib/model/record';
  import { useApp } from '../app.svelte';
  import { named } from '../record/trash';
  import { listed } from '../record/display';
  import { contentsOf } from './copy-contents';

  /** All that a copy would put into the other space, and the choice to bring linked records whole. */
  interface Props {
    records: readonly StoredRecord[];
    target: Workspace;
    withDetails: boolean;
  }

  let { records, target, withDetails = $bindable() }: Props = $props();
  const app = useApp();
  const id = $props.id();

  /** Working out more at once would hold the page up. */
  const MOST = 300;

  const first = $derived(records.slice(0, MOST));
  const copy = $derived(copyOf(app.reader, first, target.replica.reader, newIdFor, withDetails));
  const isGivenAway = $derived(
    !!target.shared &&
      first.some(({ kind }) => app.schema.get(kind).kind.anonymous) &&
      copy.ops.some((op) => op.op === 'create' && !app.schema.findOrBare(op.kind)?.kind.anonymous)
  );
  const labels = $derived(
    [...copy.offered].flatMap(([{ kind }, names]) =>
      names.map((name) => app.schema.get(kind).kind.fields[name]?.label.toLowerCase() ?? name)
    )
  );
</script>

{#if copy.offered.size}
  <div>
    <label class="tick label">
      <input type="checkbox" aria-describedby={id} bind:checked={withDetails} />
      <span>Bring the details of <bdi>{named(app, [...copy.offered.keys()])}</bdi> too</span>
    </label>
    <small {id}>Otherwise the {listed([...new Set(labels)])} will stay here.</small>
  </div>
{/if}

{#if isGivenAway}
  <p class="note warn">
    The fields, choices or linked records that it brings are added under your name, for all to see.
    Members could tell from them that this is yours.
  </p>
{/if}

<section class="stack" aria-labelledby="{id}-title">
  <h3 id="{id}-title">What will be {target.shared ? 'shared' : 'copied'}</h3>
  {#if records.length > MOST}<small>
      This is for the first {MOST}. The others go in the same way.
    </small>{/if}
  <ul class="card divided">
    {#each contentsOf(target.replica.reader, copy) as { title, facts }, index (index)}
      <li>
        <p class="label"><bdi>{title}</bdi></p>
        {#if facts}<small dir="auto">{facts}</small>{/if}
      </li>
    {/each}
  </ul>
</section>

<style>
  section {
    gap: var(--s2);
  }

  li {
    padding: var(--s2) var(--s4);
    line-height: 1.3;
  }
</style>
