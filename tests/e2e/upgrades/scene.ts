/** The account in every release's fixtures. */
export const PERSON = { username: 'ada', email: 'ada@example.com', password: 'correct horse' };
