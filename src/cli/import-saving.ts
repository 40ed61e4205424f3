import type { Hash } from '$lib/model/files/attachment';
import { hashOfBlob } from '$lib/model/files/digest';
import { pictureHeader } from '$lib/model/files/media-type';
import { limits } from '$lib/model/limits';
import type { Fields } from '$lib/model/record';
import type { ImportedFile } from '$lib/transfer/contents';
import { attachmentsAmong, importBatches } from '$lib/transfer/plan/batches';
import type { Plan } from '$lib/transfer/plan/plan';
import { isStandIn, withoutStandIns } from '$lib/transfer/plan/stand-ins';
import type { AccountAccess } from './import-account';
import { printable, showProgress } from './import-summary';

/** The command cannot scale a picture, so a cover has to serve as its own thumbnail. */
async function coverFields(blob: Blob, hash: Hash): Promise<Fields | undefined> {
  const header =
    blob.size <= limits.thumbnailBytes && pictureHeader(new Uint8Array(await blob.arrayBuffer()));
  if (header && !header.isHuge)
    return { thumbnail: hash, thumbnailSize: blob.size, original: true };
  console.error(
    'Note: A cover is over 1 MB or damaged, and is left out. The app’s import page scales large ones.'
  );
  return undefined;
}

/** A few records at a time, and then their files. If it is cut off, the next run stores the rest. */
export async function save(account: AccountAccess, { ops, files, present }: Plan): Promise<void> {
  if (files.size) await account.requireFileStore();
  const waiting = new Map([...files].filter(([hash]) => !isStandIn(hash)));

  const settle = withoutStandIns(async (planned) => {
    const { blob } = files.get(String(planned.hash)) as ImportedFile;
    const bytes = await blob();
    const content = { hash: await hashOfBlob(bytes), size: bytes.size };
    const more = String(planned.type).startsWith('audio/')
      ? {}
      : await coverFields(bytes, content.hash);
    if (more) waiting.set(content.hash, { ...content, blob });
    return more && { ...content, ...more };
  });

  async function upload(records: readonly { fields: Fields }[]): Promise<void> {
    for (const { fields } of records) {
      for (const hash of [fields.thumbnail, fields.hash]) {
        const file = waiting.get(String(hash));
        waiting.delete(String(hash));
        const refusal = file && (await account.upload(file));
        if (!refusal) continue;
        console.error(printable(`Not stored: ${fields.name}: ${refusal}`));
        process.exitCode = 1;
      }
    }
  }

  await upload(present);
  let saved = 0;
  for (const planned of importBatches(ops)) {
    const batch = await settle(planned);
    const refusal = batch.length ? await account.save(batch) : undefined;
    if (refusal !== undefined)
      throw new Error(
        `The import stopped after ${saved} of ${ops.length} changes. ${refusal} Run it again to add the rest.`
      );
    await upload(attachmentsAmong(batch));
    showProgress(`Saved ${(saved += planned.length)} of ${ops.length}`);
  }
}
