// A value fitted its field when it was saved. The server may know that field otherwise: it has been
// restored from a backup, or it makes something else of a change that this device had waiting.
import { currentName, fieldIdOf, isOwnKey } from '$lib/model/definitions/keys';
import { namesIn, type Operation } from '$lib/model/mutation';
import type { Entry, SpaceState } from '../store/store';
import type { View } from '../view';

/** Whether they fill in own fields, and only such as the server has confirmed as they are. */
export function usesConfirmedFields(view: View, ops: readonly Operation[]): boolean {
  const names = [...new Set(ops.flatMap(namesIn))].filter(isOwnKey);
  const isPending = (name: string): boolean => view.isPending(fieldIdOf(name) ?? '');
  return (
    !!names.length && !names.some((one) => isPending(one) || isPending(currentName(view, one)))
  );
}

export const isProvisional = ({ ops, checkedIn }: Entry, { epoch }: SpaceState): boolean =>
  checkedIn !== epoch && ops.some((op) => namesIn(op).some(isOwnKey));
