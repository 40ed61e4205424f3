<script lang="ts">
  import { untrack } from 'svelte';
  import { v7 as newId } from 'uuid';
  import { savedView, type SavedView } from '$lib/model/definitions/saved-views';
  import { editOperations, withoutEmpty } from '$lib/model/recreate';
  import { useApp } from '../app.svelte';
  import { DefinitionForm } from '../definitions/saving.svelte';
  import Dialog from '../Dialog.svelte';
  import ValueInput from '../form/ValueInput.svelte';
  import { moveToTrash } from '../record/trash';
  import type { ListView } from './list-view.svelte';
  import { settingsIn } from './settings';

  /** Names what the list shows now. @prop current is the saved view that it started from. */
  interface Props {
    view: ListView;
    current?: SavedView;
    onclose: () => void;
  }

  const { view, current, onclose }: Props = $props();
  const app = useApp();

  const own = untrack(() => (current && app.mayChange(current) ? current : undefined));
  const [editing, creating] = [own?.id, undefined].map(
    (id) => new DefinitionForm(app, savedView, id)
  ) as [DefinitionForm, DefinitionForm];

  let form = $state.raw(editing);
  let name = $state(own?.fields.name ?? '');

  async function save(over?: SavedView): Promise<void> {
    form = over ? editing : creating;
    const id = over?.id ?? newId();
    const key = { kind: over?.fields.kind ?? view.kind.name };
    const isSaved = await form.save({ name }, key, (values) => {
      const fields = withoutEmpty({ ...values, ...key, query: settingsIn(view.query.search) });
      return over
        ? editOperations(savedView, id, over.fields, fields)
        : [{ op: 'create', id, kind: savedView.name, fields }];
    });
    if (!isSaved) return;
    view.query.set({ view: id });
    app.toasts.show(`Saved the view “${name.trim()}”.`);
    onclose();
  }

  async function trash(record: SavedView): Promise<void> {
    if (!(await moveToTrash(app, [record]))) return;
    view.query.set({ view: '' });
    onclose();
  }
</script>

<Dialog title={own ? 'Edit view' : 'Save view'} {onclose}>
  <form
    class="stack"
    novalidate
    {@attach editing.attach}
    {@attach creating.attach}
    oninput={() => form.clear()}
    onsubmit={(event) => {
      event.preventDefault();
      void save(own);
    }}
  >
    <ValueInput field={savedView.fields.name} problem={form.problems.name} bind:text={name} />
    <p class="muted">
      It keeps the filters, order and columns that you see now{app.space
        ? ', for everyone in this space'
        : ''}.
    </p>
    {#if form.failure}<p class="note bad" role="alert" tabindex="-1">{form.failure}</p>{/if}
    <div class="cluster">
      <button class="button primary">Save</button>
      {#if own}
        <button class="button" type="button" onclick={() => save()}>Save as new</button>
        <button class="button quiet danger" type="button" onclick={() => trash(own)}>Delete</button>
      {/if}
    </div>
  </form>
</Dialog>
