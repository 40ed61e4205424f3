// What someone can do with a file's bytes.
import type { SpaceFiles } from '$lib/device/files/space-files';
import { storageProblem } from '$lib/device/store/problem';
import { RequestFailed } from '$lib/device/sync/transport';
import { ANONYMOUS_NAME, fileOf, type Attachment } from '$lib/model/files/attachment';
import type { App } from '../app.svelte';
import { download } from '../download';

export function whyNotOpened(error: unknown): string {
  if (!(error instanceof RequestFailed)) return storageProblem(error);
  return error.kind === 'offline'
    ? 'It is not on this device, and the server cannot be reached.'
    : error.message;
}

/** A picture on an anonymous record has no ending in its name. */
const nameFor = (name: string, { type }: Blob): string =>
  name === ANONYMOUS_NAME && type.startsWith('image/')
    ? `${name}.${type.slice('image/'.length)}`
    : name;

export async function readAttachment(files: SpaceFiles, record: Attachment): Promise<File> {
  const blob = await files.open(fileOf(record), record.fields.name);
  return new File([blob], nameFor(record.fields.name, blob), { type: blob.type });
}

export async function downloadAttachment(
  { files, toasts }: App,
  record: Attachment
): Promise<void> {
  try {
    const file = await readAttachment(files, record);
    download(file.name, file.type, file);
  } catch (error) {
    toasts.problem(`“${record.fields.name}” did not open. ${whyNotOpened(error)}`);
  }
}

/** In the browser's own viewer. The type is that of the bytes, so this never opens a web page. */
export function openInTab(file: File): void {
  const address = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href: address, target: '_blank' }).click();
  setTimeout(() => URL.revokeObjectURL(address), 600_000);
}

/** Other apps go by the stated type, which can do no harm there. */
const toShare = (file: File, { fields }: Attachment): ShareData => ({
  files: [new File([file], file.name, { type: fields.type })]
});

/* eslint-disable baseline/use-baseline -- offered only where the browser has it */
export const canShare = (file: File, record: Attachment): boolean =>
  !!navigator.canShare?.(toShare(file, record));

export async function share({ toasts }: App, file: File, record: Attachment): Promise<void> {
  await navigator.share(toShare(file, record)).catch(({ name, message }: Error) => {
    if (name !== 'AbortError') toasts.problem(`It was not shared. ${message}`);
  });
}
/* eslint-enable baseline/use-baseline */
