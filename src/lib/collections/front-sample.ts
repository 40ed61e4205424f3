import type { Day } from '$lib/model/calendar';
import type { Create } from '$lib/model/mutation';
import type { RecordId } from '$lib/model/record';
import { sample as music } from './music/sample';
import { sample as pets } from './pets/sample';
import { sampleOperations } from './sample';

/** What the home page offers on first use. */
export const sampleData = (today: Day, newId: () => RecordId): Create[] =>
  [music, pets].flatMap((sample) => sampleOperations(sample, today, newId));
