import { inNaturalOrder } from '$lib/transfer/input';
import type { ChosenFile } from './messages';

/** The files of a file or folder picker. */
export function picked(files: Iterable<File>): ChosenFile[] {
  return inNaturalOrder(
    // eslint-disable-next-line baseline/use-baseline -- falls back to the name
    Array.from(files, (blob) => ({ path: blob.webkitRelativePath || blob.name, blob }))
  );
}

export const pasted = (text: string): ChosenFile[] => [
  { path: 'Pasted list', blob: new Blob([text]) }
];

/** A file or folder that is out of reach is named in the preview, beside those that are not. */
const filesIn = (entry: FileSystemEntry): Promise<ChosenFile[]> =>
  opened(entry).catch(({ message }: Error) => [
    { path: entry.fullPath.slice(1), blob: { problem: message } }
  ]);

async function opened(entry: FileSystemEntry): Promise<ChosenFile[]> {
  if (entry.isFile) {
    const blob = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject)
    );
    return [{ path: entry.fullPath.slice(1), blob }];
  }
  const folder = (entry as FileSystemDirectoryEntry).createReader();
  const files: ChosenFile[][] = [];
  // A folder answers with a hundred entries at a time.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      folder.readEntries(resolve, reject)
    );
    if (!entries.length) return files.flat();
    files.push(...(await Promise.all(entries.map(filesIn))));
  }
}

/** What a drop or a paste holds: files, folders or text. Call it before the event is over. */
export async function transferred(data: DataTransfer): Promise<ChosenFile[]> {
  const entries = Array.from(data.items, (item) => item.webkitGetAsEntry() ?? []).flat();
  if (entries.some(({ isDirectory }) => isDirectory)) {
    return inNaturalOrder((await Promise.all(entries.map(filesIn))).flat());
  }
  // Cells copied from a spreadsheet come with a picture of themselves.
  const files = [...data.files].filter(({ type }) => !type.startsWith('image/'));
  const text = data.getData('text/plain');
  return text.trim() && !files.length ? pasted(text) : picked(data.files);
}
