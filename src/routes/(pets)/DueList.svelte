<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { v7 as newId } from 'uuid';
  import { bookedInWords, dueInWords, nextDose, type Due } from '$lib/collections/pets/health';
  import { collection as pets, healthRecord } from '$lib/collections/pets/kinds';
  import { formatDay } from '$lib/model/calendar';
  import { editOperations } from '$lib/model/recreate';
  import { addressOf } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import { accent } from '$lib/ui/looks';
  import Badge from '$lib/ui/record/Badge.svelte';
  import { today } from '$lib/ui/today';

  /** @prop ofOnePet leaves the pet's name out, and offers to end a treatment. */
  const { dues, ofOnePet }: { dues: readonly Due[]; ofOnePet?: boolean } = $props();
  const app = useApp();

  async function done(due: Due, { detail: taps }: MouseEvent): Promise<void> {
    // The second tap of two would land on whichever treatment has moved into this place.
    if (taps > 1) return;
    const [id, fields] = [newId(), nextDose(due, today())];
    const next = fields.due ? ` Next due ${formatDay(fields.due)}.` : '';
    await app.act(
      [{ op: 'create', id, kind: healthRecord.name, fields }],
      `Recorded “${due.dose.fields.name}” for ${due.pet.fields.name}.${next}`,
      [{ op: 'delete', id }]
    );
  }

  function end({ dose: { id, fields } }: Due): void {
    const ended = { ...fields, ended: true };
    void app.act(
      editOperations(healthRecord, id, fields, ended),
      `Ended “${fields.name}”.`,
      editOperations(healthRecord, id, ended, fields)
    );
  }
</script>

<ul class="card divided" {...accent(pets)}>
  {#each dues as due (due.dose.id)}
    {@const { pet, dose, day, given } = due}
    {@const about = `due-${dose.id}`}
    <li>
      <Badge record={dose} />
      <div class="text">
        <p class="label" id={about}>
          <bdi>{dose.fields.name}</bdi>
          {#if !ofOnePet}<span class="muted">for</span>
            <a href={addressOf(app.reader, pet)}><bdi>{pet.fields.name}</bdi></a>{/if}
        </p>
        <small>
          <span class:late={day < today()}>
            {given ? dueInWords(day, today()) : bookedInWords(day, today())}
          </span>
          <time datetime={day}>{formatDay(day)}</time>
        </small>
      </div>
      <div class="buttons">
        {#if given && ofOnePet && app.mayChange(dose)}
          <button class="button quiet" aria-describedby={about} onclick={() => end(due)}>
            End treatment
          </button>
        {/if}
        {#if given && app.mayCreate(healthRecord, pet)}
          <button
            class="button soft"
            aria-describedby={about}
            onclick={(event) => done(due, event)}
          >
            <Check />Done
          </button>
        {/if}
      </div>
    </li>
  {/each}
</ul>

<style>
  li {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--s1) var(--s3);
    padding: var(--s3);
  }

  .text {
    flex: 1 1 8rem;
    line-height: 1.3;
  }

  small {
    display: flex;
    flex-wrap: wrap;
    gap: 0 var(--s3);
  }

  .late {
    color: var(--danger);
    font-weight: 700;
  }

  .buttons {
    display: flex;
    flex-wrap: wrap;
    gap: var(--s1);
    margin-left: auto;
  }
</style>
