<script lang="ts">
  import { dueFor, SOON_DAYS } from '$lib/collections/pets/health';
  import { addDays } from '$lib/model/calendar';
  import { useApp } from '$lib/ui/app.svelte';
  import Section from '$lib/ui/Section.svelte';
  import { today } from '$lib/ui/today';
  import CalendarButton from './CalendarButton.svelte';
  import DueList from './DueList.svelte';

  /** The home page's part about pets. */
  const app = useApp();

  const dues = $derived(dueFor(app.reader, today()));
  const overdue = $derived(dues.filter(({ day }) => day < today()));
  const soon = $derived(
    dues.filter(({ day }) => day >= today() && day <= addDays(today(), SOON_DAYS))
  );
</script>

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
