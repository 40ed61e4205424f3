<script lang="ts">
  import type { Workspace } from '$lib/device/browser/workspace';
  import { storageProblem } from '$lib/device/store/problem';
  import { forgetSpace } from '$lib/device/store/roster';
  import type { Entry } from '$lib/device/store/store';
  import { nameOf } from '$lib/model/kind';
  import type { Operation, Refusal } from '$lib/model/mutation';
  import type { StoredRecord } from '$lib/model/record';
  import { resolve } from '$lib/model/source';
  import { useApp } from '$lib/ui/app.svelte';
  import Confirm from '$lib/ui/Confirm.svelte';
  import Section from '$lib/ui/Section.svelte';
  import { nameOfSpace } from '$lib/ui/sharing/copying';
  import { Describer } from './describe';
  import FixDialog from './FixDialog.svelte';
  import Steps from './Steps.svelte';

  /** One space's changes that could not be applied, each with its reason and what was typed. */
  const { workspace }: { workspace: Workspace } = $props();
  const app = useApp();

  interface Case {
    readonly entry: Entry;
    readonly refusal: Refusal;
  }

  const LEFT: Refusal = {
    code: 'forbidden',
    message: 'You are no longer in this space. If you are invited back, this is sent after all.'
  };

  const isCurrent = $derived(workspace === app.workspace);
  const hasLeft = $derived(app.session && workspace.shared?.lost === 'left');

  const cases = $derived.by((): Case[] => {
    void app.session;
    const { stopped, waiting } = workspace.replica.snapshot;
    // With an account, the server's verdict on these is still to come.
    const { blocked } = workspace.replica.view;
    if (hasLeft) {
      return [...stopped, ...waiting].map((entry) => ({ entry, refusal: entry.refusal ?? LEFT }));
    }
    return [...stopped, ...(app.account ? [] : waiting)].flatMap((entry) => {
      const refusal = entry.refusal ?? blocked.get(entry.n);
      return refusal ? { entry, refusal } : [];
    });
  });
  const describer = $derived(
    new Describer(
      workspace.replica.reader,
      cases.flatMap(({ entry }) => entry.ops)
    )
  );

  let most = $state(20);
  let fixing = $state.raw<Case>();
  let discarding = $state.raw<Entry>();

  /** All of it is about a record that is gone, so no correction could be accepted. */
  const isBeyondRepair = ({ entry }: Case): boolean =>
    entry.ops.every(({ id }) => resolve(workspace.replica.view, id)?.state === 'purged');

  /** The purge that ends a move has nothing to correct, and a viewer could not save a correction. */
  const isFixable = (one: Case): boolean =>
    !hasLeft &&
    workspace.shared?.role !== 'viewer' &&
    !isBeyondRepair(one) &&
    !one.entry.ops.some((op) => 'copied' in op);

  function twinOf({ refusal }: Case): StoredRecord | undefined {
    const twin =
      refusal.code === 'taken' ? resolve(app.reader.source, refusal.other ?? '') : undefined;
    return twin?.state ? undefined : twin;
  }

  /** Everything else in the change is kept; only taking the name gives way to a merge. */
  async function merge({ entry, refusal: { id = '' } }: Case, twin: StoredRecord): Promise<void> {
    const unique = app.schema.get(twin.kind).kind.unique ?? [];
    const ops = entry.ops.map((op): Operation => {
      if (op.op !== 'update' || op.id !== id) return op;
      const changes = Object.entries(op.changes).filter(([name]) => !unique.includes(name));
      return { ...op, changes: Object.fromEntries(changes) };
    });
    const problem = await app.save([...ops, { op: 'merge', id, into: twin.id }], entry);
    if (problem) app.toasts.problem(problem.message);
  }

  async function discard(entry: Entry): Promise<void> {
    const { replica } = workspace;
    await replica.discard(entry);
    // The name of the space was kept only to say where these changes belonged.
    if (hasLeft && !cases.length) await forgetSpace(replica.store, replica.space);
  }
</script>

{#if cases.length}
  <Section title={isCurrent ? 'Not accepted' : `Not accepted in ${nameOfSpace(workspace)}`}>
    <ul class="stack">
      {#each cases.slice(0, most) as one (one.entry.n)}
        {@const twin = isCurrent ? twinOf(one) : undefined}
        <li class="card padded stack">
          <p class="note bad">
            {one.refusal.message}
            {#if one.refusal.code === 'missing'}If that arrives, this is sent again by itself.{/if}
          </p>
          <Steps ops={one.entry.ops} {describer} detailed />
          <div class="cluster">
            {#if isFixable(one) && isCurrent}
              <button class="button primary" onclick={() => (fixing = one)}>Fix and retry</button>
            {:else if isFixable(one)}
              <a class="button primary" href="/spaces/{workspace.replica.space}/open?next=/sync">
                Fix it in that space
              </a>
            {/if}
            {#if twin}
              <button class="button" onclick={() => merge(one, twin)}>
                Merge into “{nameOf(twin)}”
              </button>
            {/if}
            <button class="button" onclick={() => (discarding = one.entry)}>Discard</button>
          </div>
        </li>
      {/each}
    </ul>
    {#if cases.length > most}
      <div>
        <button class="button" onclick={() => (most *= 5)}>
          Show more ({cases.length - most})
        </button>
      </div>
    {/if}
  </Section>
{/if}

{#if fixing}<FixDialog {...fixing} {describer} onclose={() => (fixing = undefined)} />{/if}

{#if discarding}
  {@const entry = discarding}
  <Confirm
    title="Discard this change?"
    action="Discard"
    onconfirm={() => discard(entry).catch((error) => app.toasts.problem(storageProblem(error)))}
    onclose={() => (discarding = undefined)}
  >
    <p>It exists only on this device, so what was typed in it will be gone.</p>
  </Confirm>
{/if}
