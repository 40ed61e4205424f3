<script lang="ts">
  import type { Kind } from '$lib/model/kind';
  import { membersOf, type StoredRecord } from '$lib/model/record';
  import { addressOf } from '../addresses';
  import { useApp } from '../app.svelte';
  import { summaryOf } from '../record/display';
  import { typedValue } from './answers';
  import type { Control } from './controls';
  import { sharing, twinOf } from './duplicates';
  import type { Submission } from './operations';

  /** Points to records that a control may be about to repeat. It never stands in the way. */
  const { control, submission }: { control: Control; submission: Submission } = $props();
  const app = useApp();

  const another = (kind: Kind, field: string): string =>
    `Another ${kind.singular} already has ${kind.fields[field]?.type === 'textSet' ? 'one of these' : 'this'} ${kind.fields[field]?.label.toLowerCase()}:`;

  const { records, text } = $derived.by((): { records?: StoredRecord[]; text?: string } => {
    const { kind, id, answers } = submission;
    if (control.type === 'rows' || control.type === 'choices') return {};
    if (control.type !== 'value') {
      const { target, name } = control;
      if (!target.seldomShared?.includes('name')) return {};
      const records = sharing(app.listing(target), 'name', answers[name]?.input.text.trim());
      return { records, text: another(target, 'name') };
    }

    const { name, label } = control;
    const twin = kind.unique?.[0] === name && twinOf(app.reader, submission);
    if (twin && twin.id !== id) {
      const fate = app.mayChange(twin) ? 'is added to it' : 'waits for its author to accept';
      const text = `Another ${kind.singular} already has this ${label.toLowerCase()}. Anything new that you enter ${fate}:`;
      return { records: [twin], text };
    }
    if (!kind.seldomShared?.includes(name)) return {};
    const held = membersOf(answers[name]?.seen);
    const added = membersOf(typedValue(control, answers)).filter((one) => !held.includes(one));
    return { records: sharing(app.listing(kind), name, added, id), text: another(kind, name) };
  });
</script>

{#if records?.length}
  <div class="note warn" role="status">
    <p>{text}</p>
    {#each records as record (record.id)}
      <p class="one-line">
        <a href={addressOf(app.reader, record)}><bdi>{app.reader.titleOf(record)}</bdi></a>
        <small>{summaryOf(app.reader, record)}</small>
      </p>
    {/each}
  </div>
{/if}

<style>
  div {
    font-size: 0.9375rem;
  }

  a {
    display: inline-block;
    padding-block: var(--s1);
    font-weight: 600;
  }
</style>
