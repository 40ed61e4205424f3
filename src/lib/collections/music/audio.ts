import { attachment, type Attachment } from '$lib/model/files/attachment';
import { attachmentsOf } from '$lib/model/files/gallery';
import type { Reader } from '$lib/model/reader';
import type { StoredRecord } from '$lib/model/record';

const isAudio = ({ fields }: StoredRecord): boolean => String(fields.type).startsWith('audio/');

/** What plays for a song: the first of its files that is audio. */
export const audioOf = (reader: Reader, song: StoredRecord): Attachment | undefined =>
  attachmentsOf(reader, song).find(isAudio);

const FEW_SONGS = 100;

/** The first test spares a large library without audio a look at every song. */
export const haveAudio = (reader: Reader, songs: readonly StoredRecord[]): boolean =>
  (songs.length <= FEW_SONGS || reader.stored(attachment).some(isAudio)) &&
  songs.some((one) => audioOf(reader, one));
