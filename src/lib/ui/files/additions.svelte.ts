import { NOT_LOADED } from '$lib/device/sync/transport';
import type { StoredRecord } from '$lib/model/record';
import type { App } from '../app.svelte';

/** Adds chosen files to records, one after another. It goes on when its page has been left. */
export class Additions {
  /** "Keep the original", for as long as the page is open. */
  keepsOriginal = $state(false);
  /** How many have yet to be saved. */
  remaining = $state(0);
  #turn = Promise.resolve();

  constructor(private readonly app: App) {}

  /** It says itself what went wrong. */
  add(host: StoredRecord, files: readonly File[], isAudio = false): Promise<void> {
    const { workspace, session, toasts } = this.app;
    const options = {
      largestFile: session.largestFile,
      keepsOriginal: this.keepsOriginal,
      isAudio
    };
    const warn = (event: Event): void => event.preventDefault();
    this.remaining += files.length;
    addEventListener('beforeunload', warn);
    const work = async (): Promise<void> => {
      const adding = await import('./adding').catch(() => undefined);
      const problems: string[] = [];
      for (const file of files) {
        const problem = adding ? await adding.addFile(workspace, host, file, options) : NOT_LOADED;
        if (problem) problems.push(`“${file.name}” was not added. ${problem}`);
        this.remaining--;
      }
      removeEventListener('beforeunload', warn);
      if (problems.length) toasts.problem(problems.join(' '));
    };
    return (this.#turn = this.#turn.then(work));
  }
}
