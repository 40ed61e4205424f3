<script lang="ts">
  import { formatDay, localDay } from '$lib/model/calendar';
  import { CALENDAR_PATH } from '$lib/model/reminders';
  import { useApp } from '$lib/ui/app.svelte';
  import Section from '$lib/ui/Section.svelte';
  import LinkBox from '$lib/ui/sharing/LinkBox.svelte';
  import { attempt, inWords } from '../../spaces/requests';

  const app = useApp();
  const { client } = app.workspace;

  const ask = (): Promise<number | null> => client.call((api) => api.reminders.feed.query());
  let made = $state.raw(ask());
  /** The server keeps no link's secret, so it can be shown only now. */
  let token = $state<string>();

  async function make(): Promise<void> {
    token = await client.call((api) => api.reminders.makeFeed.mutate());
    made = ask();
  }

  async function revoke(): Promise<void> {
    await client.call((api) => api.reminders.revokeFeed.mutate());
    [token, made] = [undefined, ask()];
  }
</script>

<Section title="Calendar">
  <div class="card padded stack">
    <p class="muted">
      Subscribe to a private link in your calendar app, and it shows the schedules and health
      records of all your spaces. It does not show what has been given.
    </p>
    {#if token}
      <div class="note stack" role="status">
        <p>Anyone with this link can read the calendar. Add it now: it is shown only once.</p>
        <LinkBox label="Calendar link" title="Satchel" address="{CALENDAR_PATH}?key={token}" />
      </div>
    {/if}
    {#await made then time}
      {#if time}
        <div class="cluster apart">
          Link made on {formatDay(localDay(new Date(time)))}
          <button
            class="button"
            onclick={() => attempt(app, revoke(), 'The link no longer works.')}
          >
            Revoke
          </button>
        </div>
      {:else}
        <div>
          <button class="button" onclick={() => attempt(app, make())}>Make a calendar link</button>
        </div>
      {/if}
    {:catch error}
      <div class="note cluster apart">
        {inWords(error)}
        <button class="button" onclick={() => (made = ask())}>Try again</button>
      </div>
    {/await}
  </div>
</Section>
