import { lstatSync, openAsBlob, readdirSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { brokenFile, inNaturalOrder, type InputFile } from '$lib/transfer/input';

const fileAt = (place: string, path: string, size: number): InputFile => ({
  path,
  size,
  bytes: () => readFile(place),
  blob: () => openAsBlob(place)
});

/** What the system refuses to look at is skipped with its reason, like a file that is damaged. */
function reached(path: string, look: () => InputFile[]): InputFile[] {
  try {
    return look();
  } catch (error) {
    return [brokenFile(path, error as Error)];
  }
}

/** Links to folders are not followed, since they may lead in a circle. */
function filesUnder(folder: string, path: string): InputFile[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const [place, inner] = [join(folder, entry.name), `${path}/${entry.name}`];
    if (entry.name.startsWith('.')) return [];
    return reached(inner, () => {
      if (entry.isDirectory()) return filesUnder(place, inner);
      const stats = statSync(place, { throwIfNoEntry: false });
      return stats?.isFile() ? [fileAt(place, inner, stats.size)] : [];
    });
  });
}

/** The file at a path or, for a folder, every file below it. */
export function filesAt(path: string): InputFile[] {
  if (!lstatSync(path, { throwIfNoEntry: false })) {
    throw new Error(`There is no file or folder at ${path}.`);
  }
  const name = basename(resolve(path));
  return reached(name, () => {
    const stats = statSync(path);
    return stats.isDirectory()
      ? inNaturalOrder(filesUnder(path, name))
      : [fileAt(path, name, stats.size)];
  });
}
