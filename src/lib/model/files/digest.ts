import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import type { Hash } from './attachment';
import { piecesOfBlob } from './protocol';

export interface Digest {
  update(bytes: Uint8Array): void;
  hex(): Hash;
}

export function newDigest(): Digest {
  const state = sha256.create();
  return { update: (bytes) => void state.update(bytes), hex: () => bytesToHex(state.digest()) };
}

export async function hashOfBlob(blob: Blob): Promise<Hash> {
  const digest = newDigest();
  for await (const piece of piecesOfBlob(blob)) digest.update(new Uint8Array(piece));
  return digest.hex();
}
