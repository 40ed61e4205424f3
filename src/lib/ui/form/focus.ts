import { tick } from 'svelte';

/** Moves the focus to a form's first problem, once that is on the page. */
export async function focusProblem(form: HTMLElement | undefined): Promise<void> {
  await tick();
  const problem =
    form?.querySelector<HTMLElement>('[aria-invalid="true"]') ??
    form?.querySelector<HTMLElement>('[role="alert"]');
  problem?.focus();
}
