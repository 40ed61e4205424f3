import { contentsOf, isAttachment, type Content } from '$lib/model/files/attachment';
import { inBatches, type Create, type Operation } from '$lib/model/mutation';

/** So much is stored again, at most, when an import that was interrupted goes on. */
const BYTES_PER_BATCH = 30_000_000;

/** Those that create attachments. */
export const attachmentsAmong = (ops: readonly Operation[]): Create[] =>
  ops.filter((op) => op.op === 'create').filter(isAttachment);

export const bytesOf = (contents: Iterable<Content>): number =>
  [...contents].reduce((sum, { size }) => sum + size, 0);

/** As `inBatches`, and each with only a few files, whose bytes are stored along with it. */
export function* importBatches(ops: Iterable<Operation>): Generator<Operation[]> {
  for (const batch of inBatches(ops)) {
    let [start, bytes] = [0, 0];
    for (const [at, op] of batch.entries()) {
      const size = bytesOf(attachmentsAmong([op]).flatMap(contentsOf));
      if (size && bytes >= BYTES_PER_BATCH) {
        yield batch.slice(start, at);
        [start, bytes] = [at, 0];
      }
      bytes += size;
    }
    yield batch.slice(start);
  }
}
