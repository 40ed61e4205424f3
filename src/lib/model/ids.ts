import { v4 as randomId, v7 as timedId } from 'uuid';
import type { Access } from './access';
import type { RecordId } from './record';

/** An id that holds its time would tie an anonymous record to others that were made with it. */
export const newIdFor = ({ anonymous }: Access): RecordId => (anonymous ? randomId() : timedId());
