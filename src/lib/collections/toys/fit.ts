import type { Reader } from '$lib/model/reader';
import { STAGES, toy, type Kid, type Toy } from './kinds';

const ORDER = Object.keys(STAGES);

export const stageAfter = (stage: string): string | undefined => ORDER[ORDER.indexOf(stage) + 1];

/** A kid's toys, by how their stage compares with the kid's. */
export function toysByFit(reader: Reader, kid: Kid): Record<'now' | 'ahead' | 'outgrown', Toy[]> {
  const all = reader.referring(toy, 'kid', kid.id);
  const distance = ({ fields }: Toy): number =>
    ORDER.indexOf(fields.stage) - ORDER.indexOf(kid.fields.stage);
  return {
    now: all.filter((one) => distance(one) === 0),
    ahead: all.filter((one) => distance(one) > 0),
    outgrown: all.filter((one) => distance(one) < 0)
  };
}
