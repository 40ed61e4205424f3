<script lang="ts">
  import { byTime, type History } from '$lib/collections/pets/care/doses';
  import { isGiven } from '$lib/collections/pets/care/log';
  import { whenInWords } from '$lib/collections/pets/care/words';
  import { deviceZone } from '$lib/model/zones';
  import { useApp } from '$lib/ui/app.svelte';
  import Row from '$lib/ui/list/Row.svelte';
  import VirtualList from '$lib/ui/list/VirtualList.svelte';
  import Section from '$lib/ui/Section.svelte';
  import { mayRecord, remarksOn, whenAndWho, type Care, type EntrySubject } from '../../care/rows';

  /** Every entry and every missed dose, the latest first. A missed one can be entered afterwards. */
  interface Props {
    all: readonly (Care & { history: History })[];
    onopen: (subject: EntrySubject) => void;
  }
  const { all, onopen }: Props = $props();
  const app = useApp();

  const FEW = 5;
  let showsAll = $state(false);
  const lines = $derived(
    all
      .flatMap(({ history, ...care }) => history.doses.map((dose) => ({ ...care, ...dose })))
      .sort((a, b) => byTime(b, a))
      .flatMap((row): (EntrySubject & { id: string })[] =>
        row.entries.length
          ? row.entries.toReversed().map((entry) => ({ id: entry.id, row, entry }))
          : [{ id: row.id, row, at: row.at }]
      )
  );

  function titleOf({ row, entry }: EntrySubject): string {
    const outcome = entry ? (isGiven(entry) ? 'given' : 'skipped') : 'missed';
    return `${row.timetable.schedule.fields.name}, ${outcome}`;
  }

  function summaryOf({ row, entry }: EntrySubject): string {
    const text = entry
      ? [whenAndWho(row, entry), ...remarksOn(row, entry)].join(' · ')
      : `due ${whenInWords(row.timetable.now, row.at, deviceZone())}`;
    return text.charAt(0).toUpperCase() + text.slice(1);
  }
</script>

{#if lines.length}
  <Section title="Care history">
    <VirtualList items={showsAll ? lines : lines.slice(0, FEW)}>
      {#snippet row(line)}
        {@const mayOpen = line.entry ? app.mayChange(line.entry) : mayRecord(line.row)}
        <Row
          record={line.row.timetable.schedule}
          title={titleOf(line)}
          summary={summaryOf(line)}
          inert={!mayOpen}
          onopen={mayOpen ? () => onopen(line) : undefined}
        />
      {/snippet}
    </VirtualList>
    {#if lines.length > FEW}
      <div>
        <button class="button quiet" onclick={() => (showsAll = !showsAll)}>
          {showsAll ? 'Show fewer' : `Show all ${lines.length.toLocaleString()}`}
        </button>
      </div>
    {/if}
  </Section>
{/if}
