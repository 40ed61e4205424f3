import type { HTMLAttributes } from 'svelte/elements';
import type { Place } from './cursor.svelte';
import type { Grid } from './grid.svelte';

/** The cell that an event is on, unless it is on a control of its own in there. */
function placeOf({ target }: Event): Place | undefined {
  if (!(target instanceof Element) || target.closest('.editor, a, label')) return undefined;
  const place = target.closest<HTMLElement>('[data-place]')?.dataset.place;
  const [row = 0, column = 0] = place?.split(' ').map(Number) ?? [];
  return place ? { row, column } : undefined;
}

/** A mouse selects, drags a range and edits with a double click. A tap edits at once. */
export function pointerHandlers(grid: Grid, isPhone: () => boolean): HTMLAttributes<HTMLElement> {
  const { cursor, editing } = grid;
  let pressed: 'mouse' | 'finger' | undefined;
  let isDragging = false;
  const isInBody = ({ row }: Place): boolean => row >= 0 && row < cursor.footer;

  return {
    onpointerdown(event) {
      pressed = event.pointerType === 'touch' || isPhone() ? 'finger' : 'mouse';
    },
    onmousedown(event) {
      const place = placeOf(event);
      if (!place || !isInBody(place)) return;
      // Closing a cell may have moved the rows, so the focus is given and not left to the browser.
      event.preventDefault();
      if (editing.cell || pressed === 'finger' || event.detail > 1) return;
      isDragging = event.button === 0;
      grid.go(place, event.shiftKey);
    },
    onmousemove(event) {
      isDragging &&= event.buttons === 1;
      const place = isDragging ? placeOf(event) : undefined;
      if (place && (place.row !== cursor.row || place.column !== cursor.column))
        grid.go(place, true);
    },
    onclick(event) {
      isDragging = false;
      const place = placeOf(event);
      if (
        !place ||
        editing.cell ||
        (isInBody(place) && pressed === 'mouse' && cursor.recordAt(cursor.row))
      )
        return;
      grid.go(place);
      grid.activate({ addsSort: event.shiftKey, inSheet: pressed === 'finger' });
    },
    ondblclick(event) {
      const place = placeOf(event);
      if (place && isInBody(place) && !editing.cell) grid.activate();
    },
    onfocusout() {
      // The focus may only be on its way to another cell.
      setTimeout(() => {
        if (!editing.cell && !grid.element?.contains(document.activeElement)) cursor.release();
      });
    }
  };
}
