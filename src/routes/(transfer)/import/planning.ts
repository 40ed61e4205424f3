// Reads and plans away from the page, which stays responsive however large the file is.
import { schema } from '$lib/collections';
import { readerOf } from '$lib/model/definitions/space-schema';
import { inBatches, type Operation } from '$lib/model/mutation';
import { RecordTable } from '$lib/model/table';
import { bulkIds } from '$lib/transfer/ids';
import { brokenFile, fileOfBlob, type InputFile } from '$lib/transfer/input';
import { importBatches } from '$lib/transfer/plan/batches';
import { planImport, type Plan } from '$lib/transfer/plan/plan';
import { planUndo } from '$lib/transfer/plan/undo';
import { previewOf } from '$lib/transfer/preview';
import { readFiles } from '$lib/transfer/read';
import { reasonFor } from '$lib/transfer/unreadable';
import type { ChosenFile, Exchanges, Reply } from './messages';

type Name = keyof Exchanges;
type Answer<N extends Name> = Exchanges[N][1] | Promise<Exchanges[N][1]>;

const library = new RecordTable();
const saved: Operation[] = [];
let batches = inBatches([]);
let planned: Plan | undefined;

function inputOf({ path, blob }: ChosenFile): InputFile {
  if (!(blob instanceof Blob)) return brokenFile(path, new Error(blob.problem));
  return fileOfBlob(path, blob.size, () => Promise.resolve(blob));
}

const handlers: { [N in Name]: (given: Exchanges[N][0]) => Answer<N> } = {
  records(records) {
    for (const record of records) library.put(record);
    return null;
  },
  saved(ops) {
    saved.push(...ops);
    return null;
  },
  async planImport({ files, options }) {
    const reader = readerOf(schema, library);
    const reading = await readFiles(reader, files.map(inputOf), options, (done, all) =>
      postMessage({ progress: done / all } satisfies Reply)
    );
    const plan = planImport(reading, reader, bulkIds(Date.now()));
    [planned, batches] = [plan, importBatches(plan.ops)];
    return previewOf(reading, plan);
  },
  planUndo() {
    const { ops, ...summary } = planUndo(saved, readerOf(schema, library));
    batches = inBatches(ops);
    return { ...summary, operations: ops.length };
  },
  file: (hash) => planned?.files.get(hash)?.blob(),
  next: () => batches.next().value ?? []
};

export async function reply<N extends Name>(name: N, given: Exchanges[N][0]): Promise<Reply> {
  try {
    return { answer: await handlers[name](given) };
  } catch (error) {
    return { problem: reasonFor(error) };
  }
}
