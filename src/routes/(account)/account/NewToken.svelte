<script lang="ts">
  import { counted } from '$lib/model/text';
  import { useApp } from '$lib/ui/app.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';
  import Labelled from '$lib/ui/form/Labelled.svelte';
  import AccountForm from '../AccountForm.svelte';
  import { name, password } from '../questions';
  import Secret from './Secret.svelte';

  interface Props {
    spaces: readonly { id: string; name: string }[];
    onmade: () => void;
    onclose: () => void;
  }

  const { spaces, onmade, onclose }: Props = $props();
  const { client } = useApp().workspace;

  let readOnly = $state(false);
  let space = $state('');
  let days = $state(0);
  let token = $state<string>();
</script>

<Dialog title={token ? 'Copy it now' : 'Make a token'} {onclose}>
  {#if token}
    <p>
      It is shown only once. Send it as <code>Authorization: Bearer</code> to
      <code>{location.origin}/api/v1</code>.
    </p>
    <Secret label="Token" secret={token} ondone={onclose} />
  {:else}
    <AccountForm
      questions={{ name: { ...name, hint: 'What it is for, such as Kitchen scale.' }, password }}
      button="Make token"
      send={async (answers) => {
        const request = {
          ...answers,
          readOnly,
          space: space || undefined,
          days: days || undefined
        };
        token = await client.call((api) => api.tokens.create.mutate(request));
        onmade();
      }}
    >
      {#snippet settings()}
        <div class="choices">
          <Labelled label="Space">
            {#snippet children(ties)}
              <select {...ties} bind:value={space}>
                <option value="">All spaces</option>
                {#each spaces as { id, name } (id)}<option value={id}>{name}</option>{/each}
              </select>
            {/snippet}
          </Labelled>
          <Labelled label="Ends">
            {#snippet children(ties)}
              <select {...ties} bind:value={days}>
                <option value={0}>Never</option>
                {#each [1, 7, 30, 90, 365] as one (one)}<option value={one}>
                    In {counted(one, 'day')}
                  </option>{/each}
              </select>
            {/snippet}
          </Labelled>
        </div>
        <label class="tick"><input type="checkbox" bind:checked={readOnly} />Read-only</label>
      {/snippet}
    </AccountForm>
  {/if}
</Dialog>

<style>
  .choices {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--s3);
  }
</style>
