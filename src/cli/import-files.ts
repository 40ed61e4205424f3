import { readdirSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { inNaturalOrder, type InputFile } from '$lib/transfer/input';

const fileAt = (place: string, path: string, size: number): InputFile => ({
  path,
  size,
  bytes: () => readFile(place)
});

/** Links to folders are not followed, since they may lead in a circle. */
function filesUnder(folder: string, path: string): InputFile[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const [place, inner] = [join(folder, entry.name), `${path}/${entry.name}`];
    if (entry.name.startsWith('.')) return [];
    if (entry.isDirectory()) return filesUnder(place, inner);
    const stats = statSync(place, { throwIfNoEntry: false });
    return stats?.isFile() ? fileAt(place, inner, stats.size) : [];
  });
}

/** The file at a path or, for a folder, every file below it. */
export function filesAt(path: string): InputFile[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new Error(`There is no file or folder at ${path}.`);
  const name = basename(resolve(path));
  return stats.isDirectory()
    ? inNaturalOrder(filesUnder(path, name))
    : [fileAt(path, name, stats.size)];
}
