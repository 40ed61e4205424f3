import { pdf } from '../../support/files';

/** The account in every release's fixtures. */
export const PERSON = { username: 'ada', email: 'ada@example.com', password: 'correct horse' };

/** In those with files: one on Maddy that the server has, and one on Noor that waits on the device. */
export const [SENT_FILE, UNSENT_FILE] = [pdf('Vaccination card'), pdf('Contract')];
