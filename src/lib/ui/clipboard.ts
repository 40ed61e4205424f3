import type { App } from './app.svelte';

/**
 * Copies a text that is on the page, and says how it went.
 * @param select selects it there, for where the clipboard cannot be written to.
 */
export async function copyShown(
  { toasts }: App,
  what: string,
  text: string,
  select: () => void
): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toasts.show(`${what} copied.`);
  } catch {
    // Plain http has no clipboard to write to, and a browser may refuse.
    select();
    // eslint-disable-next-line baseline/use-baseline -- where it fails, the text is left selected
    const isCopied = document.execCommand('copy');
    toasts.show(isCopied ? `${what} copied.` : `Copy the selected ${what.toLowerCase()}.`);
  }
}
