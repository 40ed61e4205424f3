const STEPS: Partial<Record<string, [down: number, right: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  Enter: [1, 0]
};

/** Moves between a table's text boxes as a spreadsheet does. */
export function moveFocus(event: KeyboardEvent): void {
  const { target: box, key, shiftKey } = event;
  const step = key === 'Enter' && shiftKey ? STEPS.ArrowUp : STEPS[key];
  if (!step || !(box instanceof HTMLInputElement) || event.isComposing) return;
  if (event.altKey || event.metaKey || event.ctrlKey || (shiftKey && key !== 'Enter')) return;
  // Within a number, left and right move the caret as ever.
  const [down, right] = step;
  if ((right < 0 && box.selectionStart) || (right > 0 && box.selectionEnd !== box.value.length))
    return;

  event.preventDefault();
  const rows = box.closest('tbody')?.rows;
  const row = box.closest('tr')?.sectionRowIndex ?? 0;
  const column = box.closest('td')?.cellIndex ?? 0;
  const at = (y: number, x: number): HTMLInputElement | null | undefined =>
    rows?.[y]?.cells[x]?.querySelector('input');
  // After the last student, Enter goes on to the next assignment.
  const wrapped = key === 'Enter' && !shiftKey ? at(0, column + 1) : undefined;
  (at(row + down, column + right) ?? wrapped)?.focus();
}
