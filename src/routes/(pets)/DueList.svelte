<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { v7 as newId } from 'uuid';
  import { bookedInWords, dueInWords, nextDose } from '$lib/collections/pets/health';
  import { collection as pets, healthRecord } from '$lib/collections/pets/kinds';
  import { formatDay } from '$lib/model/calendar';
  import { editOperations } from '$lib/model/recreate';
  import { mayAdd, mayChange } from '$lib/model/roles';
  import { accent } from '$lib/ui/looks';
  import { today } from '$lib/ui/today';
  import CareItem from './CareItem.svelte';
  import type { DueRow } from './dues';

  /** @prop ofOnePet leaves the pet's name out, and offers to end a treatment. */
  const { dues, ofOnePet }: { dues: readonly DueRow[]; ofOnePet?: boolean } = $props();

  async function done(due: DueRow, { detail: taps }: MouseEvent): Promise<void> {
    // The second tap of two would land on whichever treatment has moved into this place.
    if (taps > 1) return;
    const [id, fields] = [newId(), nextDose(due, today())];
    const next = fields.due ? ` Next due ${formatDay(fields.due)}.` : '';
    await due.space.act(
      [{ op: 'create', id, kind: healthRecord.name, fields }],
      `Recorded “${due.dose.fields.name}” for ${due.pet.fields.name}.${next}`,
      [{ op: 'delete', id }]
    );
  }

  function end({ space, dose: { id, fields } }: DueRow): void {
    const ended = { ...fields, ended: true };
    void space.act(
      editOperations(healthRecord, id, fields, ended),
      `Ended “${fields.name}”.`,
      editOperations(healthRecord, id, ended, fields)
    );
  }
</script>

<ul class="card divided" {...accent(pets)}>
  {#each dues as due (due.dose.id)}
    {@const { space, pet, dose, day, given } = due}
    <CareItem {space} record={dose} pet={ofOnePet ? undefined : pet}>
      <span class:late={day < today()}>
        {given ? dueInWords(day, today()) : bookedInWords(day, today())}
      </span>
      <time datetime={day}>{formatDay(day)}</time>
      {#snippet buttons(about)}
        {#if given && ofOnePet && space.actor.role !== 'carer' && mayChange(space.actor, healthRecord, dose)}
          <button class="button quiet" aria-describedby={about} onclick={() => end(due)}>
            End treatment
          </button>
        {/if}
        {#if given && mayAdd(space.actor, healthRecord, undefined, nextDose(due, today()))}
          <button
            class="button soft"
            aria-describedby={about}
            onclick={(event) => done(due, event)}
          >
            <Check />Done
          </button>
        {/if}
      {/snippet}
    </CareItem>
  {/each}
</ul>
