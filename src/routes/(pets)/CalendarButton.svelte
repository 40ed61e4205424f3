<script lang="ts">
  import CalendarPlus from '@lucide/svelte/icons/calendar-plus';
  import type { Due } from '$lib/collections/pets/health';
  import { dueCalendar } from '$lib/collections/pets/icalendar';
  import { download } from '$lib/ui/download';

  const { dues, name }: { dues: readonly Due[]; name: string } = $props();
</script>

<button
  class="button quiet"
  onclick={() => download(`${name}.ics`, 'text/calendar', dueCalendar(dues, new Date()))}
>
  <CalendarPlus />Calendar (.ics)
</button>
