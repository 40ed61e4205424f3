<script lang="ts">
  import type { Operation } from '$lib/model/mutation';
  import type { Describer } from './describe';

  /** A mutation in people's words, with the values that were typed if `detailed`. */
  interface Props {
    ops: readonly Operation[];
    describer: Describer;
    detailed?: boolean;
  }

  const { ops, describer, detailed }: Props = $props();

  let most = $state(5);
</script>

<div class="steps stack">
  {#each ops.slice(0, most) as op, index (index)}
    {@const { title, values } = describer.step(op)}
    <div>
      <p class="label">{title}</p>
      {#if detailed}
        <dl>
          {#each values as { label, text }, index (index)}
            <dt class="muted">{label}</dt>
            <dd dir="auto">{text}</dd>
          {/each}
        </dl>
      {:else if op.op !== 'create' && values.length}
        <small>{values.map(({ label }) => label).join(', ')}</small>
      {/if}
    </div>
  {/each}
  {#if ops.length > most}
    <div>
      <button class="button quiet" onclick={() => (most *= 10)}>
        And {(ops.length - most).toLocaleString('en')} more
      </button>
    </div>
  {/if}
</div>

<style>
  .steps {
    gap: var(--s2);
  }

  dl {
    display: grid;
    grid-template-columns: fit-content(40%) minmax(0, 1fr);
    gap: 0 var(--s3);
  }

  dd {
    white-space: pre-wrap;
  }
</style>
