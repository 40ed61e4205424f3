<script lang="ts">
  import { onMount } from 'svelte';
  import { askPermission, permission } from '$lib/device/browser/notifications';
  import {
    obstacleTo,
    subscribe,
    unsubscribe,
    type Obstacle
  } from '$lib/device/browser/push-subscription';
  import { RequestFailed } from '$lib/device/sync/transport';
  import { useApp } from '$lib/ui/app.svelte';
  import Section from '$lib/ui/Section.svelte';
  import { inWords } from '../../spaces/requests';

  const app = useApp();

  const WHY: Record<Obstacle, string> = {
    'needs-https':
      'Notifications need https, and this server is reached over plain http. Its operator can change that. The calendar below works without it.',
    'not-installed':
      'On an iPhone or iPad, notifications need the app on the Home Screen. In Safari, tap Share and then “Add to Home Screen”. Open Satchel from there, and come back to this page.',
    unsupported:
      'This browser cannot receive notifications from a site, or not in a private window. The calendar below works without them.',
    denied:
      'Notifications are blocked for Satchel. Allow them in the browser’s settings for this site, or in the phone’s settings for the app, and come back to this page.'
  };
  const look = (): Obstacle | undefined => obstacleTo(app.installation.way === 'ios');
  let obstacle = $state(look());
  let isBusy = $state(false);
  let problem = $state<string>();
  const isOn = $derived(app.session.wantsReminders && !obstacle && permission() === 'granted');

  async function attempt(work: () => Promise<void>): Promise<void> {
    [isBusy, problem] = [true, undefined];
    try {
      await work();
    } catch (error) {
      problem =
        error instanceof RequestFailed
          ? inWords(error)
          : `This browser could not subscribe with its push service. ${(error as Error).message}`;
    }
    [isBusy, obstacle] = [false, look()];
  }

  async function turn(on: boolean): Promise<void> {
    if (on && !(await askPermission())) {
      if (!look()) problem = 'The browser needs your permission. Try again, and choose Allow.';
      return;
    }
    await (on ? subscribe : unsubscribe)(app.session.spaces);
    await app.session.amend({ wantsReminders: on });
  }

  async function test(): Promise<void> {
    await app.workspace.client.call((api) => api.reminders.test.mutate());
    app.toasts.show('Sent. It should arrive within a few seconds.');
  }

  onMount(() => {
    if (isOn) void attempt(() => subscribe(app.session.spaces));
  });
</script>

<svelte:document onvisibilitychange={() => (obstacle = look())} />

<Section title="Notifications">
  <div class="card padded stack">
    {#if obstacle}
      <p class="note warn" role="status">{WHY[obstacle]}</p>
    {:else}
      <label class="cluster apart label">
        Reminders on this device
        <input
          type="checkbox"
          role="switch"
          checked={isOn}
          aria-disabled={isBusy}
          onclick={(event) => {
            event.preventDefault();
            if (!isBusy) void attempt(() => turn(!isOn));
          }}
        />
      </label>
    {/if}
    <p class="muted">
      One comes when something is due in any of your spaces, and one more after half an hour if
      nobody has recorded it. Health records and low supplies come together at 09:00.
    </p>
    {#if problem}<p class="note bad" role="alert">{problem}</p>{/if}
    {#if isOn}
      <div>
        <button class="button" disabled={isBusy} onclick={() => attempt(test)}>Send a test</button>
      </div>
    {/if}
  </div>
</Section>
