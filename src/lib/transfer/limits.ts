/** What an import refuses to go past. docs/import-export.md states the same figures. */
export const importLimits = {
  /** Bytes in one file. An iTunes library of 100,000 tracks takes about 150 MB. */
  fileBytes: 200_000_000,
  /** Bytes that one zip, xlsx or ods file may unpack to. */
  unpackedBytes: 200_000_000,
  /** Rows or tracks in one file. */
  rows: 500_000,
  /** Rows times columns of one workbook. A lone cell far from the rest costs all between. */
  cells: 20_000_000,
  columns: 1_000,
  xmlDepth: 100
} as const;

export const megabytes = (bytes: number): string =>
  `${Math.ceil(bytes / 1_000_000).toLocaleString('en')} MB`;
