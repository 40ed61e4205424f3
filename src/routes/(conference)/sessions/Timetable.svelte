<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { session as kind, type Session } from '$lib/collections/conference/kinds';
  import { doubleBookingsIn, namesOf } from '$lib/collections/conference/timetable';
  import { groupBy } from '$lib/model/groups';
  import { dayInWords, daysBetween } from '$lib/model/calendar';
  import type { RecordId } from '$lib/model/record';
  import { counted } from '$lib/model/text';
  import { addressOf } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import Unsynced from '$lib/ui/record/Unsynced.svelte';
  import Groups from '$lib/ui/list/Groups.svelte';

  /** Sessions under their days, in the order given. */
  interface Props {
    sessions: readonly Session[];
    clashes?: ReadonlyMap<RecordId, readonly Session[]>;
  }

  const { sessions, clashes }: Props = $props();
  const app = useApp();

  // Among all sessions, since one that is not shown takes up its room too.
  const doubleBookings = $derived(doubleBookingsIn(app.reader.all(kind)));
</script>

{#snippet warning(words: string, others?: readonly Session[])}
  {#if others}<p class="warning label"><TriangleAlert />{words} {namesOf(others)}</p>{/if}
{/snippet}

<Groups
  groups={[...groupBy(sessions, ({ fields }) => fields.start.slice(0, 10))]}
  headingOf={([key]) => ({ key, title: dayInWords(key, { dateStyle: 'full' }) })}
>
  {#snippet children([day, its])}
    <ol class="card divided">
      {#each its as session (session.id)}
        {@const { name, start, end, room } = app.collections.shownOf(session)}
        {@const later = daysBetween(day, end.slice(0, 10))}
        {@const others = clashes?.get(session.id)}
        {@const rivals = doubleBookings.get(session.id)}
        {@const going = counted(app.reader.linked(session, 'attendees').length, 'attendee')}
        <li class:clash={others || rivals}>
          <p class="times">
            <time datetime={start}>{start.slice(11)}</time>
            <small>
              <span class="visually-hidden">to</span> <time datetime={end}>{end.slice(11)}</time>
            </small>
            {#if later}<small>+{counted(later, 'day')}</small>{/if}
          </p>
          <div>
            <a href={addressOf(app.reader, session)}><bdi>{name}</bdi></a>
            <small>{room ? `${room} · ${going}` : going}</small>
            {@render warning('Clashes with', others)}
            {@render warning('Room also booked for', rivals)}
          </div>
          <Unsynced id={session.id} />
        </li>
      {/each}
    </ol>
  {/snippet}
</Groups>

<style>
  ol {
    overflow: hidden;
  }

  li {
    position: relative;
    display: flex;
    gap: var(--s3);
    padding: var(--s3) var(--s4);
  }

  .times {
    flex: 0 0 3.75rem;
    border-right: 2px solid var(--accent);
    color: var(--accent);
    font-weight: 700;
    font-variant-numeric: tabular-nums;
  }

  div {
    flex: 1;
  }

  small {
    display: block;
    font-weight: 400;
  }

  a {
    color: inherit;
    font-weight: 600;
    text-decoration: none;
  }

  a::after {
    content: '';
    position: absolute;
    inset: 0;
  }

  .clash {
    --accent: var(--warn);
    background: var(--warn-soft);
  }

  .warning {
    display: flex;
    gap: var(--s1);
    margin-top: var(--s1);
    color: var(--warn);
    line-height: 1.25;
  }
</style>
