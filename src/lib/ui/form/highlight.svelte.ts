import { isComposing } from './composing';

/** Which option of a combobox the arrow keys have reached. The focus stays in the text box. */
export class Highlight {
  index = $state(-1);

  constructor(private readonly listId: string) {}

  idOf(index: number): string {
    return `${this.listId}-${index}`;
  }

  /** What the text box says about its list. */
  attributes(count: number): Record<string, string | boolean | undefined> {
    return {
      role: 'combobox',
      autocomplete: 'off',
      'aria-autocomplete': 'list',
      'aria-expanded': count > 0,
      'aria-controls': count ? this.listId : undefined,
      'aria-activedescendant':
        this.index >= 0 && this.index < count ? this.idOf(this.index) : undefined
    };
  }

  /** Handles the arrow keys, and Enter on an option. True if the key has been used. */
  press(event: KeyboardEvent, count: number, choose: (index: number) => void): boolean {
    const { key } = event;
    if (!count || isComposing(event)) return false;
    if (key === 'ArrowDown') this.index = (this.index + 1) % count;
    else if (key === 'ArrowUp') this.index = (this.index <= 0 ? count : this.index) - 1;
    else if (key === 'Enter' && this.index >= 0 && this.index < count) choose(this.index);
    else return false;
    event.preventDefault();
    document.getElementById(this.idOf(this.index))?.scrollIntoView({ block: 'nearest' });
    return true;
  }
}
