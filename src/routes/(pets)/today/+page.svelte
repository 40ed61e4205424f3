<script lang="ts">
  import Bell from '@lucide/svelte/icons/bell';
  import CalendarCheck from '@lucide/svelte/icons/calendar-check';
  import { statusOf, type Status } from '$lib/collections/pets/care/doses';
  import { dayInWords } from '$lib/model/calendar';
  import { useApp } from '$lib/ui/app.svelte';
  import Empty from '$lib/ui/Empty.svelte';
  import { now } from '$lib/ui/now';
  import { openSpaces } from '$lib/ui/open-spaces';
  import Page from '$lib/ui/Page.svelte';
  import Section from '$lib/ui/Section.svelte';
  import PlaceTabs from '$lib/ui/shell/PlaceTabs.svelte';
  import { today } from '$lib/ui/today';
  import { agendaFor, careIn } from '../care/agenda';
  import AgendaList from '../care/AgendaList.svelte';
  import LastHeard from '../care/LastHeard.svelte';
  import DueList from '../DueList.svelte';
  import { duesIn, givenIn } from '../dues';
  import GivenList from '../GivenList.svelte';

  const app = useApp();

  const spaces = $derived(openSpaces(app));
  const care = $derived(careIn(spaces, now()));
  const agenda = $derived(agendaFor(care));
  const dues = $derived(duesIn(spaces, today()).filter(({ day }) => day <= today()));
  const given = $derived(spaces.flatMap((space) => givenIn(space, today())));

  const lead = $derived.by(() => {
    const statuses = agenda.rows.map(statusOf);
    const tally = (words: string, ...wanted: Status[]): string | false => {
      const { length } = statuses.filter((status) => wanted.includes(status));
      return length > 0 && `${length} ${words}`;
    };
    const date = dayInWords(today(), { weekday: 'long', day: 'numeric', month: 'long' });
    return [date, tally('late', 'late'), tally('to go', 'due', 'upcoming')]
      .filter(Boolean)
      .join(' · ');
  });
</script>

<PlaceTabs />
<Page title="Today" {lead}>
  {#snippet actions()}<a class="button" href="/reminders"><Bell />Reminders</a>{/snippet}
  <LastHeard {spaces} />
  {#if !agenda.isEmpty}<div class="stack"><AgendaList {agenda} /></div>{/if}
  {#if dues.length || given.length}
    <Section title="Health records">
      {#if dues.length}<DueList {dues} />{/if}
      <GivenList rows={given} />
    </Section>
  {:else if agenda.isEmpty && app.session.spaces.areAllOpen}
    <Empty
      icon={CalendarCheck}
      title="Nothing is due today"
      text={care.length
        ? 'Each pet’s page says what comes next.'
        : 'Add a schedule on a pet’s page for medicine, meals or walks. Everyone who looks after the pet then sees here what has been given.'}
    >
      <a class="button primary" href="/pets">See your pets</a>
    </Empty>
  {/if}
</Page>
