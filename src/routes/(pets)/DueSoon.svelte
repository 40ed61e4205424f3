<script lang="ts">
  import { schedule } from '$lib/collections/pets/care/records';
  import { SOON_DAYS } from '$lib/collections/pets/health';
  import { addDays } from '$lib/model/calendar';
  import { useApp } from '$lib/ui/app.svelte';
  import { openSpaces } from '$lib/ui/open-spaces';
  import Section from '$lib/ui/Section.svelte';
  import { today } from '$lib/ui/today';
  import CalendarButton from './CalendarButton.svelte';
  import DueList from './DueList.svelte';
  import { duesIn, givenIn } from './dues';
  import GivenList from './GivenList.svelte';

  /** The home page's part about pets, in all of the account's spaces. */
  const app = useApp();

  const spaces = $derived(openSpaces(app));
  const hasSchedules = $derived(spaces.some(({ reader }) => reader.all(schedule).length));
  const dues = $derived(duesIn(spaces, today()));
  const overdue = $derived(dues.filter(({ day }) => day < today()));
  const soon = $derived(
    dues.filter(({ day }) => day >= today() && day <= addDays(today(), SOON_DAYS))
  );
</script>

{#if hasSchedules}
  {#await import('./care/HomeAgenda.svelte') then { default: HomeAgenda }}
    <HomeAgenda {spaces} />
  {:catch}
    <p class="note">Today’s care did not load. Reload when you are online.</p>
  {/await}
{/if}
<GivenList rows={spaces.flatMap((space) => givenIn(space))} />
{#if overdue.length}
  <Section title="Overdue"><DueList dues={overdue} /></Section>
{/if}
{#if dues.length}
  <Section title="Due soon">
    {#snippet actions()}<CalendarButton {dues} name="Due dates" />{/snippet}
    {#if soon.length}
      <DueList dues={soon} />
    {:else}
      <p class="note muted">Nothing falls due in the next {SOON_DAYS} days.</p>
    {/if}
  </Section>
{/if}
