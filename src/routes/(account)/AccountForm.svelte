<script lang="ts" module>
  import type { HTMLInputAttributes } from 'svelte/elements';

  export interface Question {
    readonly label: string;
    readonly autocomplete: HTMLInputAttributes['autocomplete'];
    readonly start?: string;
    readonly hint?: string;
    /** Says what is wrong with an answer. Without it, any answer but none will do. */
    readonly check?: (value: string) => string | undefined;
  }
</script>

<script lang="ts" generics="Name extends string">
  import { untrack, type Snippet } from 'svelte';
  import { RequestFailed } from '$lib/device/sync/transport';
  import { storageProblem } from '$lib/device/store/problem';
  import { focusProblem } from '$lib/ui/form/focus';
  import Labelled from '$lib/ui/form/Labelled.svelte';
  import GateLink from '$lib/ui/GateLink.svelte';

  /** A form that the server answers. Its problems appear beside the fields that they are about. */
  interface Props {
    questions: Record<Name, Question>;
    button: string;
    danger?: boolean;
    send: (answers: Record<Name, string>) => Promise<unknown>;
    /** More controls, before the last question. */
    settings?: Snippet;
  }

  const { questions, button, danger, send, settings }: Props = $props();

  const asked = untrack(() => Object.entries(questions) as [Name, Question][]);
  const isSecret = ({ autocomplete }: Question): boolean => !!autocomplete?.endsWith('password');
  const byName = <T,>(valueOf: (name: Name, question: Question) => T): Record<Name, T> =>
    Object.fromEntries(asked.map(([name, one]) => [name, valueOf(name, one)])) as Record<Name, T>;

  let form = $state<HTMLFormElement>();
  let typed = $state(byName((_, { start = '' }) => start));
  let problems = $state.raw<Partial<Record<string, string>>>({});
  let failure = $state<string>();
  let isGated = $state(false);
  let isBusy = $state(false);

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (isBusy) return;
    const answers = byName((name, one) => (isSecret(one) ? typed[name] : typed[name].trim()));
    [failure, isGated] = [undefined, false];
    problems = byName((name, { label, check }) =>
      check ? check(answers[name]) : answers[name] ? undefined : `${label} is required.`
    );
    if (Object.values(problems).some(Boolean)) return focusProblem(form);

    isBusy = true;
    try {
      await send(answers);
      typed = byName((name, one) => (isSecret(one) ? '' : answers[name]));
    } catch (error) {
      isGated = error instanceof RequestFailed && error.kind === 'gate';
      if (!(error instanceof RequestFailed)) failure = storageProblem(error);
      else if (error.detail.field) problems = { [error.detail.field]: error.message };
      else
        failure =
          error.kind === 'offline' ? `${error.message} This needs a connection.` : error.message;
      await focusProblem(form);
    } finally {
      isBusy = false;
    }
  }
</script>

<form class="stack" novalidate bind:this={form} {onsubmit}>
  {#each asked as [name, question] (name)}
    {@const { label, hint, autocomplete } = question}
    {#if name === asked.at(-1)?.[0]}{@render settings?.()}{/if}
    <Labelled {label} {hint} problem={problems[name]}>
      {#snippet children(ties)}
        <input
          {...ties}
          {name}
          {autocomplete}
          type={isSecret(question) ? 'password' : 'text'}
          inputmode={autocomplete === 'email' ? 'email' : undefined}
          autocapitalize={autocomplete === 'name' || autocomplete === 'off' ? 'words' : 'none'}
          spellcheck="false"
          bind:value={typed[name]}
        />
      {/snippet}
    </Labelled>
  {/each}
  {#if failure}<p class="note bad" role="alert" tabindex="-1">{failure}</p>{/if}
  <div class="cluster">
    {#if isGated}<GateLink />{/if}
    <button class="button" class:primary={!isGated} class:danger aria-busy={isBusy}>
      {button}
    </button>
  </div>
</form>

<style>
  button {
    min-width: 9rem;
  }
</style>
