// All that every page knows of the player, whose code loads only once there is a queue.
import type { Queue } from '$lib/collections/music/queue';
import { Remembered } from '$lib/device/browser/remembered';
import { storageName } from '$lib/device/browser/workspace';
import type { AccountId } from '$lib/model/record';

export const presence = $state({ hasQueue: false, isPlaying: false });

export const savedQueue = (account: AccountId | undefined): Remembered<Queue> =>
  new Remembered(`${storageName(account)}:queue`);
