import { expect } from 'vitest';
import type { Operation } from '$lib/model/mutation';
import type { Settings } from '$lib/server/services';
import { Script } from '../../support/script';
import { setting } from '../server/setting';

/** Ada with these records, and a token of hers. */
export async function withScript(ops: Operation[] = [], settings?: Partial<Settings>) {
  const all = await setting(settings);
  if (ops.length) expect(await all.wire.send(...ops)).toMatchObject({ status: 'accepted' });
  return { ...all, script: await Script.of(all.backend, all.ada) };
}
