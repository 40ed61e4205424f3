import type { Spaces } from '$lib/device/browser/spaces';
import type { Workspace } from '$lib/device/browser/workspace';
import { kindAt, tagOf } from '../addresses';

/**
 * The space that a record's address leads to. One that names no space means the personal one, and
 * if the record is not there, as when the address was typed, the first that has it.
 */
export function spaceOf(spaces: Spaces, path: string, key: string): Workspace | 'opening' | 'none' {
  const { current, personal, shared, connection } = spaces;
  const [name = '', tag] = key.split('~');
  const ids =
    tag === undefined
      ? [personal, current.replica.space, ...shared.map(({ id }) => id)]
      : shared.map(({ id }) => id).filter((id) => tagOf(id) === tag);
  for (const id of ids) {
    const workspace = connection.workspaces.get(id);
    if (!workspace) return 'opening';
    const { reader } = workspace.replica;
    const kind = kindAt(reader, path);
    if (tag !== undefined || (kind && reader.at(kind, name))) return workspace;
  }
  return 'none';
}
