<script lang="ts">
  import Bell from '@lucide/svelte/icons/bell';
  import { now } from '$lib/ui/now';
  import type { OpenSpace } from '$lib/ui/open-spaces';
  import Section from '$lib/ui/Section.svelte';
  import { agendaFor, careIn } from './agenda';
  import AgendaList from './AgendaList.svelte';
  import LastHeard from './LastHeard.svelte';

  const { spaces }: { spaces: readonly OpenSpace[] } = $props();

  const agenda = $derived(agendaFor(careIn(spaces, now())));
</script>

{#if !agenda.isEmpty}
  <Section title="Today">
    {#snippet actions()}<a class="button quiet" href="/reminders"><Bell />Reminders</a>{/snippet}
    <LastHeard {spaces} />
    <AgendaList {agenda} />
  </Section>
{/if}
