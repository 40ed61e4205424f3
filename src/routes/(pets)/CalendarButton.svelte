<script lang="ts">
  import CalendarPlus from '@lucide/svelte/icons/calendar-plus';
  import type { Due } from '$lib/collections/pets/health';
  import { NOT_LOADED } from '$lib/device/sync/transport';
  import { useApp } from '$lib/ui/app.svelte';
  import { download } from '$lib/ui/download';

  const { dues, name }: { dues: readonly Due[]; name: string } = $props();
  const app = useApp();

  async function onclick(): Promise<void> {
    const writer = await import('$lib/collections/pets/icalendar').catch(() => undefined);
    if (writer) download(`${name}.ics`, 'text/calendar', writer.dueCalendar(dues, new Date()));
    else app.toasts.problem(NOT_LOADED);
  }
</script>

<button class="button quiet" {onclick}><CalendarPlus />Calendar (.ics)</button>
