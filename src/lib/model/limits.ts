/** What the device checks before it says "saved", and the server checks again. */
export const limits = {
  /** Characters in a one-line field, such as a name. */
  line: 500,
  /** Characters in a path or link. */
  location: 2_000,
  /** Characters in a field of several lines, such as notes. */
  paragraphs: 50_000,
  /** Members of one set field. */
  setSize: 1_000,
  passkeysPerAccount: 50,
  tokensPerAccount: 50,
  /** The furthest end of a token that has one. */
  tokenDays: 3_650,
  listsPerSpace: 200,
  ownFieldsPerKind: 200,
  choicesPerField: 1_000,
  operationsPerMutation: 5_000,
  /** Below `requestBytes`, so that any one mutation fits in a request. */
  mutationBytes: 900_000,
  /** Work for the rules: enough for a merge or purge that reaches some 50,000 records. */
  stepsPerMutation: 2_000_000,
  /** Merges in a row behind one record, each of which an old id has to follow. */
  mergeDepth: 100,
  mutationsPerPush: 1_000,
  /** Below the 1 MiB that nginx accepts by default. */
  requestBytes: 1_000_000,
  /** Depth of arrays and objects in a request. */
  nesting: 16,
  /** Records and receipts that the server stores for one account. */
  accountBytes: 500_000_000,
  /** One file. An operator can raise the usual limit as far as the most. */
  fileBytes: { usual: 100_000_000, most: 2_000_000_000 },
  /** The files of all the spaces that one account owns, unless the operator says otherwise. */
  accountFileBytes: 10_000_000_000,
  /** Every device of a space fetches every thumbnail. */
  thumbnailBytes: 1_000_000,
  /** A picture takes four bytes of memory for each, to be shown or scaled. */
  picturePixels: 110_000_000,
  /** Overwritten values that one record keeps for review; the oldest goes first. */
  reviewsPerRecord: 50,
  /** Earlier slugs of one record that keep resolving; the oldest goes first. */
  oldSlugsPerRecord: 100
} as const;
