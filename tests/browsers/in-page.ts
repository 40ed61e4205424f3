// Scripts that run in the page. Each is sent on its own, and can use nothing else in this file.

declare const window: Window & { disarm?(): void };

/**
 * The one shown element that matches a selector and has a name: its label, or else its text. It
 * throws unless that is ready for a tap: enabled, at rest, and covered by nothing.
 */
export async function readyElement(selector: string, name: string): Promise<Element> {
  const nameOf = (element: HTMLInputElement): string =>
    (element.getAttribute('aria-label') ?? (element.labels?.[0] ?? element).textContent)
      .replace(/\s+/g, ' ')
      .trim();
  const matches = [...document.querySelectorAll<HTMLInputElement>(selector)].filter(
    (element) => element.getClientRects().length && nameOf(element) === name
  );
  if (matches.length !== 1) throw new Error(`${matches.length} of ${selector} are "${name}".`);
  const [element] = matches;
  if (element.disabled) throw new Error(`"${name}" is disabled.`);

  const isOnTop = (): boolean => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  };
  if (!isOnTop()) element.scrollIntoView({ block: 'center', behavior: 'instant' });
  const before = JSON.stringify(element.getBoundingClientRect());
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  if (JSON.stringify(element.getBoundingClientRect()) !== before)
    throw new Error(`"${name}" moves.`);
  if (!isOnTop()) throw new Error(`"${name}" is covered.`);
  return element;
}

/**
 * Notes whether the next click is on this element, and swallows it if not. The page may move after
 * the driver has taken aim, and a click that did nothing can safely be tried again.
 */
export function guardClick(element: Element): void {
  sessionStorage.removeItem('clicked');
  window.disarm?.();
  const armed = new AbortController();
  window.disarm = () => armed.abort();
  const check = (event: MouseEvent): void => {
    armed.abort();
    if (event.composedPath().includes(element)) return sessionStorage.setItem('clicked', 'yes');
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  addEventListener('click', check, { capture: true, signal: armed.signal });
}

export function wasClicked(): boolean {
  return sessionStorage.getItem('clicked') !== null;
}

/**
 * Readies a control for a value, and says whether that is still to be typed. It is set
 * at once in a date, a time or a list of options, which each browser and locale types differently.
 */
export function prepareControl(
  control: HTMLInputElement | HTMLSelectElement,
  value: string
): boolean {
  control.focus();
  if (control instanceof HTMLSelectElement) {
    control.selectedIndex = [...control.options].findIndex(({ text }) => text === value);
  } else if (!value || /date|time/.test(control.type)) {
    control.value = value;
  } else {
    control.select();
    return true;
  }
  for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
  return false;
}

export function valueIn(control: HTMLInputElement | HTMLSelectElement): string | undefined {
  return control instanceof HTMLSelectElement ? control.selectedOptions[0]?.text : control.value;
}

export function textsOf(selector: string): string[] {
  return [...document.querySelectorAll<HTMLElement>(selector)].map(({ innerText }) =>
    innerText.replace(/\s+/g, ' ').trim()
  );
}

/** Notes uncaught errors and breaches of the content security policy, where a reload keeps them. */
export function noteFaults(): void {
  const note = (fault: string): void =>
    sessionStorage.setItem('faults', `${sessionStorage.getItem('faults') ?? ''}${fault}\n`);
  addEventListener('error', ({ message }) => note(message));
  // Leaving cancels what is on its way, and SvelteKit fetches its error page with no `catch`.
  let isLeaving = false;
  addEventListener('beforeunload', () => (isLeaving = true));
  addEventListener('pageshow', () => (isLeaving = false));
  addEventListener('unhandledrejection', ({ reason }) => {
    const isFailedImport = /Importing a module script|dynamically imported module/.test(reason);
    if (!(isLeaving && isFailedImport)) note(String(reason));
  });
  addEventListener('securitypolicyviolation', (event) =>
    note(`${event.violatedDirective} blocked ${event.blockedURI}`)
  );
}

export function notedFaults(): string {
  return sessionStorage.getItem('faults') ?? '';
}
