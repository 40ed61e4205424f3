import { counted } from '$lib/model/text';
import { checkFiles, forgetFiles } from '$lib/server/files/check';
import { eraseUnused, GRACE_DAYS } from '$lib/server/files/objects';
import type { DataLocation } from '$lib/server/files/open-store';
import { pair, requirePaired, whyElsewhere } from '$lib/server/files/pairing';
import { withServices } from './open-services';

interface CheckFlags extends DataLocation {
  readonly repair?: boolean;
  /** Repairs even in a place that lacks the database's marker, and gives it one. */
  readonly adopt?: boolean;
}

/** It ends with code 1 if a file is missing or damaged, and has not been repaired. */
export function check(flags: CheckFlags): Promise<void> {
  return withServices(flags, async (services) => {
    const { database, files: store } = services;
    if (!store) {
      await requirePaired(database, store);
      return console.log('There are no files, and no place is set for them.');
    }
    const elsewhere = !flags.adopt && (await whyElsewhere(database, store));
    if (elsewhere) {
      throw new Error(
        `Cannot check: ${elsewhere}. If that place is lost for good, --adopt takes this one and forgets every file that is not in it.`
      );
    }
    const { checked, faulty, unreferenced } = await checkFiles(database, store);
    for (const { fault, object, space, hash } of faulty) {
      console.log(`${fault} ${object} (space ${space}, SHA-256 ${hash})`);
    }
    for (const key of unreferenced) console.log(`unreferenced ${key}`);
    const count = (fault: string): number =>
      new Set(faulty.filter((one) => one.fault === fault).map(({ object }) => object)).size;
    console.log(
      faulty.length || unreferenced.length
        ? `Checked ${counted(checked, 'file')} in ${store.place}: ${count('missing')} missing, ${count('damaged')} damaged, ${unreferenced.length} unreferenced.`
        : `Checked ${counted(checked, 'file')} in ${store.place}: all is well.`
    );
    if (unreferenced.length)
      console.log(`A server erases unreferenced bytes after ${GRACE_DAYS} days.`);

    if (flags.repair || flags.adopt) {
      await forgetFiles(services, faulty);
      await eraseUnused(
        services,
        faulty.map(({ object }) => object)
      );
      if (flags.adopt) await pair(database, store);
      if (faulty.length) console.log('Devices that still hold those files will send them again.');
    } else if (faulty.length) {
      console.log('Put them back from a copy, or run this with --repair to ask devices for them.');
      process.exitCode = 1;
    }
  });
}
