<script lang="ts">
  import { v7 as newId } from 'uuid';
  import { goto } from '$app/navigation';
  import { currentName, listKind } from '$lib/model/definitions/keys';
  import { ownList } from '$lib/model/definitions/kinds';
  import { choicesNamed, fieldCreations } from '$lib/model/definitions/operations';
  import type { Operation } from '$lib/model/mutation';
  import type { Fields } from '$lib/model/record';
  import { withoutEmpty } from '$lib/model/recreate';
  import { listAddress } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import ListSettings, { type ListInput } from '$lib/ui/definitions/ListSettings.svelte';
  import { iconCalled } from '$lib/ui/definitions/looks';
  import { DefinitionForm } from '$lib/ui/definitions/saving.svelte';
  import NotAllowed from '$lib/ui/form/NotAllowed.svelte';
  import Page from '$lib/ui/Page.svelte';
  import { BLANK, STARTING_POINTS, type StartingPoint } from './starting-points';

  const app = useApp();
  const form = new DefinitionForm(app, ownList);
  const id = newId();

  const inputOf = ({ name, singular, icon, hue }: StartingPoint): ListInput => ({
    name,
    singular,
    icon,
    hue
  });

  let start = $state.raw(BLANK);
  let input = $state(inputOf(BLANK));

  function startFrom(next: StartingPoint): void {
    // A name that has been typed stays.
    const typed = input.name === start.name ? {} : { name: input.name, singular: input.singular };
    [start, input] = [next, { ...inputOf(next), ...typed }];
  }

  function operations(values: Fields): Operation[] {
    const fields = withoutEmpty({ ...values, icon: input.icon, hue: input.hue });
    const settings = start.fields.map((field) => ({ ...field, choices: undefined }));
    const own = fieldCreations(app.reader, listKind(id), settings, newId);
    const choices = own.flatMap(
      (field, index) =>
        choicesNamed(app.reader, field.id, start.fields[index]?.choices ?? [], newId).creations
    );
    return [{ op: 'create', id, kind: ownList.name, fields }, ...own, ...choices];
  }

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (!(await form.save({ name: input.name, singular: input.singular }, {}, operations))) return;
    const { kind } = app.schema.get(currentName(app.reader.source, listKind(id)));
    await goto(listAddress(kind), { replaceState: true });
  }
</script>

<Page title="New list" back={{ href: '/collections', label: 'Collections' }} narrow>
  {#if app.mayCreate(ownList)}
    <form class="stack" novalidate {@attach form.attach} oninput={form.clear} {onsubmit}>
      <fieldset>
        <legend class="label">Start from</legend>
        <div class="points">
          {#each [BLANK, ...STARTING_POINTS] as point (point)}
            {@const Icon = iconCalled(point.icon)}
            <label class="card" data-collection style:--accent-hue={point.hue}>
              <input
                type="radio"
                name="start"
                checked={point === start}
                onchange={() => startFrom(point)}
              />
              <Icon />{point.name || 'Blank'}
            </label>
          {/each}
        </div>
        <small>
          {start.fields.length
            ? `With ${start.fields.map(({ name }) => name).join(', ')}. You can change all of them.`
            : 'Only a name at first. Add fields as you need them.'}
        </small>
      </fieldset>
      <ListSettings problems={form.problems} bind:input />
      {#if form.failure}<p class="note bad" role="alert" tabindex="-1">{form.failure}</p>{/if}
      <div class="action-bar cluster">
        <button class="button primary">Create list</button>
        <a class="button" href="/collections">Cancel</a>
      </div>
    </form>
  {:else}
    <NotAllowed />
  {/if}
</Page>

<style>
  .points {
    display: flex;
    flex-wrap: wrap;
    gap: var(--s2);
    margin-block: var(--s1) var(--s2);
  }

  label {
    position: relative;
    display: flex;
    align-items: center;
    gap: var(--s2);
    min-height: var(--target);
    padding-inline: var(--s3) var(--s4);
    color: var(--accent);
    font-weight: 600;
  }

  label:has(:checked) {
    border-color: var(--accent);
    background: var(--accent-soft);
    box-shadow: 0 0 0 1px var(--accent);
  }

  input[type='radio'] {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    border-radius: inherit;
    appearance: none;
    cursor: pointer;
  }
</style>
