<script lang="ts">
  import type { Client } from '$lib/device/browser/client';
  import { useApp } from '$lib/ui/app.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';
  import LinkBox from '$lib/ui/sharing/LinkBox.svelte';
  import { inWords } from '../../spaces/requests';
  import MatchingCode from '../MatchingCode.svelte';
  import { poll } from '../poll';
  import QrCode from './QrCode.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const app = useApp();
  const { client } = app.workspace;

  const isLoopback = /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);

  let token = $state<string>();
  let asking = $state.raw<{ device: string; code: string }>();
  let isConfirmed = $state(false);
  let problem = $state<string>();
  /** How many logins there were, so that one more shows that the device got in. */
  let before = 0;

  const call: Client['call'] = (procedure) => client.call(procedure);
  const countDevices = async (): Promise<number> =>
    (await call((api) => api.account.devices.query())).length;

  function fail(error: unknown): void {
    [token, problem] = [undefined, inWords(error)];
  }

  async function offer(): Promise<void> {
    [token, asking, isConfirmed, problem] = [undefined, undefined, false, undefined];
    before = await countDevices();
    token = await call((api) => api.deviceLinks.offer.mutate());
  }

  async function confirm(token: string): Promise<void> {
    await call((api) => api.deviceLinks.confirm.mutate({ token }));
    isConfirmed = true;
  }

  async function end(): Promise<void> {
    if (asking && (await countDevices()) > before) {
      app.toasts.show(`${asking.device} is logged in.`);
      return onclose();
    }
    [token, problem] = [undefined, 'The code has expired.'];
  }

  $effect(() => {
    if (!token) return;
    const link = { token };
    const stop = poll(
      () => call((api) => api.deviceLinks.state.mutate(link)),
      (state) => (state.step === 'claimed' ? (asking = state) : state.step === 'ended' && end()),
      fail
    );
    return () => {
      stop();
      // If this does not get through, the link ends by itself, and nothing confirms it meanwhile.
      if (!isConfirmed) call((api) => api.deviceLinks.withdraw.mutate(link)).catch(() => undefined);
    };
  });

  offer().catch(fail);
</script>

<Dialog title="Add a device" {onclose}>
  <div class="stack" aria-live="polite">
    {#if problem}
      <p class="note warn">{problem}</p>
      <div>
        <button class="button primary" onclick={() => offer().catch(fail)}>Show a new code</button>
      </div>
    {:else if !token}
      <p class="note muted">Asking the server…</p>
    {:else if isConfirmed}
      <p class="note muted">Waiting for {asking?.device}…</p>
    {:else if asking}
      {@const link = token}
      <p>
        <b>{asking.device}</b> asks to log in as you. Confirm only if it is in your hands and shows this
        number.
      </p>
      <MatchingCode code={asking.code} />
      <div class="cluster">
        <button class="button primary" onclick={() => confirm(link).catch(fail)}>Confirm</button>
        <button class="button" onclick={onclose}>That is not mine</button>
      </div>
    {:else}
      {@const address = `/add-device?link=${token}`}
      <p>Scan this with the other device’s camera within two minutes, then confirm it here.</p>
      {#if isLoopback}
        <p class="note warn">
          Only this computer can open {location.hostname}. For a phone, open Satchel here by its
          address on the network.
        </p>
      {/if}
      <QrCode text={location.origin + address} />
      <LinkBox label="Link for the other device" title="Log in to Satchel" {address} />
    {/if}
  </div>
</Dialog>
