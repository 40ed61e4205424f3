/** A function that is sent to the page as text, so it can use nothing from around it. */
export type Script<Args extends unknown[], Result> = (...args: Args) => Result | Promise<Result>;

/** An element of the page, worked with real mouse and key events. */
interface Handle {
  /** Like the driver's `run`, with the element as the first argument. */
  run<Args extends unknown[], Result>(
    script: Script<[never, ...Args], Result>,
    ...args: Args
  ): Promise<Result>;
  click(): Promise<void>;
  /** Types over the element's selection. */
  type(text: string): Promise<void>;
  chooseFiles(paths: string[]): Promise<void>;
}

/** One browser with a new profile and one tab. Nothing here waits or tries again: `Device` does. */
export interface Driver {
  visit(url: string): Promise<void>;
  reload(): Promise<void>;
  /** Arguments and the result travel as JSON. */
  run<Args extends unknown[], Result>(script: Script<Args, Result>, ...args: Args): Promise<Result>;
  /** Like `run`, for a script that returns an element. */
  find<Args extends unknown[]>(script: Script<Args, Element>, ...args: Args): Promise<Handle>;
  /** Presses a key while the others before it are held, as in `['Control', 'c']`. */
  keys(keys: string[]): Promise<void>;
  /** A PNG of what the window shows. */
  screenshot(): Promise<Uint8Array>;
  /** Ends every process that it started. */
  close(): Promise<void>;
}

export const WINDOW = { width: 1280, height: 900 };
