import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, vi } from 'vitest';
import { scratchFolder } from '../support/scratch';
import type { Driver, Script } from './drivers/driver';
import {
  guardClick,
  noteFaults,
  prepareControl,
  readyElement,
  textsOf,
  valueIn,
  wasClicked
} from './in-page';

/** Only a failing test waits this long. */
export const PATIENCE = { timeout: 45_000, interval: 100 };

const CONTROLS = 'input, textarea, select';

/** What a person does and sees, in any browser. Each step waits until the page is ready for it. */
export class Device {
  constructor(
    readonly driver: Driver,
    private readonly origin: string
  ) {}

  /** Loads the page anew, as typing its address would. */
  async open(path: string): Promise<void> {
    await this.driver.visit(this.origin + path);
    await this.driver.run(noteFaults);
  }

  async reload(): Promise<void> {
    await this.driver.reload();
    await this.driver.run(noteFaults);
  }

  press(button: string): Promise<void> {
    return this.click('button', button);
  }

  /** Follows a link of the page itself, not one of the navigation around it. */
  follow(link: string): Promise<void> {
    return this.click('main a', link);
  }

  /** Toggles a checkbox, or picks a radio button. */
  tick(label: string): Promise<void> {
    return this.click('input', label);
  }

  async click(selector: string, name: string): Promise<void> {
    await vi.waitFor(async () => {
      const element = await this.driver.find(readyElement, selector, name);
      await element.run(guardClick);
      await element.click();
      // No script runs while a page loads, which the click may have set off.
      const landed = await vi.waitFor(() => this.driver.run(wasClicked), PATIENCE);
      if (!landed) throw new Error(`The click missed "${name}".`);
    }, PATIENCE);
  }

  /** Replaces the values of controls, by their labels. Dates are ISO, and options go by their text. */
  async fill(values: Record<string, string>): Promise<void> {
    for (const [label, value] of Object.entries(values)) {
      await vi.waitFor(async () => {
        const control = await this.driver.find(readyElement, CONTROLS, label);
        if (await control.run(prepareControl, value)) await control.type(value);
        expect(await control.run(valueIn), label).toBe(value);
      }, PATIENCE);
    }
  }

  /** Presses each in turn, wherever the focus is. A combination is written `Control+c`. */
  async keys(...keys: string[]): Promise<void> {
    for (const key of keys) await this.driver.keys(key.split('+'));
  }

  /** Gives files to a file input: their contents by their names. */
  async choose(label: string, files: Record<string, string | Uint8Array>): Promise<void> {
    const folder = scratchFolder();
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
    const input = await vi.waitFor(
      () => this.driver.find(readyElement, 'input[type=file]', label),
      PATIENCE
    );
    await input.chooseFiles(Object.keys(files).map((name) => join(folder, name)));
  }

  /** Waits until these are the texts of all that match the selector, in order. */
  async sees(selector: string, ...texts: (string | RegExp)[]): Promise<void> {
    const wanted = texts.map((one) => (one instanceof RegExp ? expect.stringMatching(one) : one));
    await expect.poll(() => this.driver.run(textsOf, selector), PATIENCE).toEqual(wanted);
  }

  /** Waits until a script in the page returns this. */
  async until<Result>(script: Script<[], Result>, result: Result): Promise<void> {
    await expect.poll(() => this.driver.run(script), PATIENCE).toEqual(result);
  }
}
