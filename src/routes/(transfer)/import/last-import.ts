// What lets an import be undone after a reload. It names mutations, and holds no record's content.
import { Remembered } from '$lib/device/browser/remembered';
import { storageName, type Workspace } from '$lib/device/browser/workspace';
import type { Replica } from '$lib/device/replica';
import { inSpace, type Saved } from '$lib/device/store/store';
import type { MutationId, Operation } from '$lib/model/mutation';
import { counted } from '$lib/model/text';
import { addedInWords, changedIn, type Preview } from '$lib/transfer/preview';

/** Well within the 30 days for which a device keeps the mutations that the server has accepted. */
const OFFERED_MS = 24 * 60 * 60 * 1_000;

/** An import that has been saved, in whole or in part. */
export interface LastImport {
  readonly name: string;
  readonly time: number;
  /** What the whole of it does, in sentences. */
  readonly summary: string;
  readonly kinds: readonly string[];
  readonly mutations: readonly MutationId[];
  readonly isWhole: boolean;
}

export const memoryOf = ({ account, replica }: Workspace): Remembered<LastImport> =>
  new Remembered(`${storageName(account)}:import:${replica.space}`);

export const isRecent = (last: LastImport | undefined): last is LastImport =>
  !!last && Date.now() - last.time < OFFERED_MS;

export function beginning(name: string, { tallies, skipped, isUpdate }: Preview): LastImport {
  const added = addedInWords(tallies);
  const changed = changedIn(tallies);
  const sentences = [
    added && `Added ${added}.`,
    changed && `${isUpdate ? 'Changed' : 'Filled in details of'} ${counted(changed, 'record')}.`,
    skipped.length && `Skipped ${skipped.length.toLocaleString('en')}.`
  ];
  const summary = sentences.filter(Boolean).join(' ');
  const kinds = tallies.map(({ kind }) => kind);
  return { name, time: Date.now(), summary, kinds, mutations: [], isWhole: false };
}

/** The mutation that these operations have just been saved as. */
export const mutationOf = ({ snapshot }: Replica, [first]: readonly Operation[]): MutationId[] => {
  const entry = snapshot.waiting.findLast(({ ops }) => ops[0]?.id === first?.id);
  return entry ? [entry.id] : [];
};

/** The import's mutations in order, whether they still wait or have reached the server. */
export async function savedBy({ store, space }: Replica, last: LastImport): Promise<Saved[]> {
  const found = new Map<MutationId, Saved | undefined>(last.mutations.map((id) => [id, undefined]));
  const note = (saved: Saved): void => void (found.has(saved.id) && found.set(saved.id, saved));
  await store.reading(async () => {
    await store.outbox.each(note);
    await store.log
      .where('[space+seq]')
      .between(...inSpace(space))
      .each(({ mutations }) => mutations.forEach(note));
  });
  return [...found.values()].filter((saved) => !!saved);
}
