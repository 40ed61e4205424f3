// Compares the bytes that a device holds for a space with what the space's records say.
import {
  ATTACHMENT_KINDS,
  contentsOf,
  fileOf,
  isAttachment,
  isUploaded,
  type Attachment,
  type Content,
  type Hash
} from '$lib/model/files/attachment';
import type { Fields } from '$lib/model/record';
import { everyOf, type RecordSource } from '$lib/model/source';
import type { Replica } from '../replica';
import { missingRecords } from '../sync/missing';
import { SAVING_MS } from './blobs';
import type { FileDatabase, HeldFile, Place } from './file-database';

/** Bytes that an attachment names. */
export interface Wanted extends Content {
  /** A thumbnail has none. */
  readonly name?: string;
  readonly isKept: boolean;
}

export interface Survey {
  readonly held: Map<Hash, HeldFile>;
  /** What the server lacks and this account should send, whether or not its record has landed. */
  readonly uploads: readonly HeldFile[];
  /** What is to be kept here and is only on the server, thumbnails first. */
  readonly downloads: readonly Wanted[];
  /** Some files that no record names were left alone, since more records may come. */
  readonly isProvisional: boolean;
  /** Some files have changed in a way that may let them go. */
  readonly hasNewSpares: boolean;
}

export interface SurveyOptions {
  readonly replica: Replica;
  readonly database: FileDatabase;
  readonly place: Place;
  now(): number;
  /** The server has said that the account is out of the space, and its records have been dropped. */
  hasLeft(): boolean;
  /** Which files stay on the device besides thumbnails. It is asked anew for each survey. */
  keeping(): (attachment: Attachment) => boolean;
}

export const attachmentsIn = (source: RecordSource): Attachment[] =>
  ATTACHMENT_KINDS.flatMap(({ name }) => source.find(everyOf(name), '')).filter(
    ({ state }) => state !== 'merged'
  ) as Attachment[];

/** Whether the device has all of the space's records, so that what none of them names is not needed. */
export function hasAllRecords({ snapshot: { state }, actor }: Replica): boolean {
  return !actor.author || (!state.stale && state.seq === state.seen?.seq);
}

function wantedIn(
  source: RecordSource,
  keeps: (attachment: Attachment) => boolean
): Map<Hash, Wanted> {
  const wanted = new Map<Hash, Wanted>();
  for (const record of attachmentsIn(source)) {
    for (const content of contentsOf(record)) {
      const isFile = content.hash === fileOf(record).hash;
      const isThumbnail = content.hash === record.fields.thumbnail;
      const isKept = isThumbnail || keeps(record) || !!wanted.get(content.hash)?.isKept;
      wanted.set(content.hash, { ...content, isKept, ...(isFile && { name: record.fields.name }) });
    }
  }
  return wanted;
}

/** What edits that cannot be applied name, and the copies that a restored server lacks. */
async function namedOutOfView({ snapshot, view, store, space }: Replica): Promise<Set<Hash>> {
  const created = [...snapshot.stopped, ...snapshot.waiting].flatMap(({ ops }) =>
    ops.filter((op) => op.op === 'create' && !view.get(op.id))
  ) as { kind: string; fields: Fields }[];
  const records = [...created, ...(snapshot.missing ? await missingRecords(store, space) : [])];
  return new Set(
    records
      .filter(isAttachment)
      .flatMap(contentsOf)
      .map(({ hash }) => hash)
  );
}

/** Notes which files the server has, drops those that nothing needs, and says what is left to do. */
export async function survey(options: SurveyOptions): Promise<Survey> {
  const { replica, database, place } = options;
  await replica.load();
  const read = (): Promise<HeldFile[]> => database.filesOf(place.account, place.space).toArray();
  let files = await read();
  // In this order: the record of a file that is past `saving` has been saved by now, in any tab.
  if (files.length) await replica.refresh();
  const outOfView = files.length ? await namedOutOfView(replica) : new Set();
  const { view, actor, snapshot } = replica;
  const wanted = wantedIn(view, options.keeping());
  const [isComplete, hasLeft] = [hasAllRecords(replica), options.hasLeft()];

  function due(file: HeldFile): HeldFile | undefined {
    const isNamed = wanted.has(file.hash) || outOfView.has(file.hash);
    if (isNamed) {
      const isSent = !snapshot.state.stale && isUploaded(view.confirmed, file.hash);
      const [state, isKept] = [
        isSent ? 'sent' : 'unsent',
        !!wanted.get(file.hash)?.isKept
      ] as const;
      return state === file.state && isKept === file.isKept ? file : { ...file, state, isKept };
    }
    if (file.state === 'saving')
      return Math.abs(options.now() - file.time) < SAVING_MS ? file : undefined;
    const stays = hasLeft ? file.state === 'unsent' && !!file.name : !isComplete;
    return stays ? file : undefined;
  }
  const outcomes = new Map(files.map((file) => [file.hash, due(file)]));
  const changing = files.filter((file) => outcomes.get(file.hash) !== file);
  if (changing.length) {
    await database.revise(changing, ({ hash }) => outcomes.get(hash));
    files = await read();
  }

  const held = new Map(files.map((file) => [file.hash, file]));
  const own = new Set(
    actor.role === 'viewer'
      ? attachmentsIn(view).flatMap((one) => (one.author === actor.author ? one.fields.hash : []))
      : wanted.keys()
  );
  return {
    held,
    isProvisional: !isComplete && files.some(({ hash }) => !wanted.has(hash)),
    hasNewSpares: changing.some(({ hash }) => outcomes.get(hash)?.state === 'sent'),
    uploads: files
      .filter(({ state, hash }) => state === 'unsent' && (hasLeft || own.has(hash)))
      .sort((a, b) => Number(!!a.name) - Number(!!b.name) || a.size - b.size),
    downloads: [...wanted.values()]
      .filter(({ hash, isKept }) => isKept && !held.has(hash) && isUploaded(view.confirmed, hash))
      .sort((a, b) => Number(!!a.name) - Number(!!b.name))
  };
}
