<script lang="ts">
  import { untrack } from 'svelte';
  import { goto } from '$app/navigation';
  import { ownList, type OwnList } from '$lib/model/definitions/kinds';
  import { editOperations } from '$lib/model/recreate';
  import { useApp } from '$lib/ui/app.svelte';
  import ListSettings, { type ListInput } from '$lib/ui/definitions/ListSettings.svelte';
  import { DefinitionForm } from '$lib/ui/definitions/saving.svelte';
  import DefinitionDialog from './DefinitionDialog.svelte';

  const props: { list: OwnList; onclose: () => void } = $props();
  const app = useApp();

  const { id, fields } = untrack(() => props.list);
  const form = new DefinitionForm(app, ownList, id);

  let input = $state<ListInput>({
    name: fields.name,
    singular: fields.singular ?? '',
    icon: fields.icon ?? 'List',
    hue: fields.hue
  });

  function save(): Promise<boolean> {
    const { name, singular, icon, hue } = input;
    return form.save({ name, singular }, {}, (values) =>
      editOperations(ownList, id, fields, { ...values, icon, hue })
    );
  }
</script>

<DefinitionDialog
  title="List settings"
  record={props.list}
  {form}
  {save}
  onclose={props.onclose}
  ondeleted={() => goto('/collections')}
>
  <ListSettings problems={form.problems} bind:input />
</DefinitionDialog>
