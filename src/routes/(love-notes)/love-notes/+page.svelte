<script lang="ts">
  import Heart from '@lucide/svelte/icons/heart';
  import Pencil from '@lucide/svelte/icons/pencil';
  import { loveNote } from '$lib/collections/love-notes/kinds';
  import { addressOf } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import FieldsLink from '$lib/ui/definitions/FieldsLink.svelte';
  import Details from '$lib/ui/record/Details.svelte';
  import Empty from '$lib/ui/Empty.svelte';
  import RecordForm from '$lib/ui/form/RecordForm.svelte';
  import Page from '$lib/ui/Page.svelte';
  import DeleteButton from '$lib/ui/record/DeleteButton.svelte';
  import Unsynced from '$lib/ui/record/Unsynced.svelte';

  const app = useApp();

  let posted = $state(0);
  let most = $state(60);
  const notes = $derived(app.reader.all(loveNote).sort((a, b) => b.created - a.created));
</script>

<Page
  title="Love notes"
  lead="Other members never learn who wrote one. Whoever runs the server could."
>
  {#snippet actions()}<FieldsLink kind={loveNote} />{/snippet}
  {#if app.mayCreate(loveNote)}
    {#key posted}<RecordForm kind={loveNote} onsaved={() => posted++} />{/key}
  {/if}

  {#if notes.length}
    <ul aria-label="Board">
      {#each notes.slice(0, most) as note (note.id)}
        <li class="patch">
          <p dir="auto">{note.fields.text}</p>
          <Details record={note} onlyOwn />
          {#if app.mayRemove(note)}
            <div>
              <small>{app.isMine(note) ? 'Yours' : ''}</small>
              <Unsynced id={note.id} />
              {#if app.mayChange(note)}
                <a class="icon-button" href="{addressOf(app.reader, note)}/edit" aria-label="Edit">
                  <Pencil />
                </a>
              {/if}
              <DeleteButton record={note} />
            </div>
          {/if}
        </li>
      {/each}
    </ul>
    {#if notes.length > most}
      <div><button class="button" onclick={() => (most *= 3)}>Show older notes</button></div>
    {/if}
  {:else}
    <Empty icon={Heart} title="The board is empty" text="Be the first to say something kind." />
  {/if}
</Page>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 15rem), 1fr));
    align-items: start;
    gap: var(--s4);
  }

  li {
    padding: var(--s5);
    rotate: -0.8deg;
  }

  li:nth-child(even) {
    rotate: 0.9deg;
  }

  p {
    font: 450 1.1875rem / 1.35 var(--display);
    white-space: pre-wrap;
  }

  li div {
    display: flex;
    align-items: center;
    margin: var(--s1) calc(-1 * var(--s3)) calc(-1 * var(--s3)) 0;
  }

  small {
    flex: 1;
  }
</style>
