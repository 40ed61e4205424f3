import type { Schema } from '$lib/model/schema';
import type { ImportOptions, Question } from './options';

export interface Note {
  readonly where: string;
  readonly reason: string;
}

export interface ColumnLayout {
  readonly heading: string;
  readonly example: string;
  /** A value for the option `columns`. Empty if it is left out. */
  readonly target: string;
  /** What it is or would become, in words. */
  readonly becomes: string;
}

/** A use of a column that is likely to be wanted, but is not made unasked. */
export interface Offer {
  /** Counted from 1. */
  readonly column: number;
  readonly target: string;
  readonly label: string;
}

/** How a table was understood, for a person to check and correct. */
export interface TableLayout {
  readonly name: string;
  /** A value for the option `kind`. Empty if the table is left out, or waits for an answer. */
  readonly kind: string;
  readonly headerRow: number;
  /** Whether the column names are a row of the file, which could be another. */
  readonly hasHeader: boolean;
  /** The labels of required fields that no column fills. With any, no row is read. */
  readonly missing: readonly string[];
  readonly columns: readonly ColumnLayout[];
  readonly kinds: Question['choices'];
  readonly targets: readonly { key: string; label: string }[];
  readonly offers: readonly Offer[];
  /** Whether its kind can have fields of people's own. */
  readonly takesFields: boolean;
  /** The numbers of the columns that rows can be matched by. None if the library has no such records. */
  readonly keys: readonly number[];
  /** The number of the one that they are matched by. */
  readonly match?: number;
}

/** What reading brought to light, besides the records. */
export interface Findings {
  /** Rows and files that are left out. */
  readonly skipped: Note[];
  /** Values that are left out of a row that stays, and other things to check. */
  readonly warnings: Note[];
  readonly questions: Question[];
  readonly tables: TableLayout[];
  /** The value in effect of each option that had a bearing on these files. */
  readonly used: { -readonly [O in 'encoding' | 'dates' | 'decimal' | 'swap']?: ImportOptions[O] };
  /** Is told how many of many files have been read. */
  readonly onProgress?: (done: number, all: number) => void;
}

export const noFindings = (): Findings => ({
  skipped: [],
  warnings: [],
  questions: [],
  tables: [],
  used: {}
});

/** Gives a function that takes back whatever is found from now on. */
export function checkpoint(findings: Findings): () => void {
  const lists = [findings.skipped, findings.warnings, findings.questions, findings.tables];
  const lengths = lists.map(({ length }) => length);
  return () => lists.forEach((list, index) => (list.length = lengths[index] ?? 0));
}

/** One file or sheet while it is being read. */
export class Source {
  constructor(
    readonly schema: Schema,
    readonly options: ImportOptions,
    readonly findings: Findings,
    readonly path: string,
    /** Goes before each place, where several files or sheets are read together. */
    readonly prefix = ''
  ) {}

  /** The file's name without its folder and extension. */
  get title(): string {
    return this.path.replace(/^.*\//s, '').replace(/(?<=.)\.[a-z\d]{1,5}$/i, '');
  }

  /** The same file, with `part` added to each place in it. */
  within(part: string, path = this.path): Source {
    return new Source(this.schema, this.options, this.findings, path, `${this.prefix}${part}, `);
  }

  /** The same file, once the import has added lists or fields. */
  withSchema(schema: Schema): Source {
    return new Source(schema, this.options, this.findings, this.path, this.prefix);
  }

  /** A place in this file. An empty one stands for the whole of it. */
  place(where: string): string {
    return where ? this.prefix + where : this.prefix.slice(0, -2) || this.path;
  }

  skip(where: string, reason: string): undefined {
    this.findings.skipped.push({ where: this.place(where), reason });
  }

  warn(where: string, reason: string): undefined {
    this.findings.warnings.push({ where: this.place(where), reason });
  }

  /** One answer serves all files, so only the first to need it asks the question. */
  ask(question: Question): void {
    const { questions } = this.findings;
    const same = ({ option, table }: Question): boolean =>
      option === question.option && table === question.table;
    const asked = questions.findIndex(same);
    if (asked < 0) questions.push(question);
    else if (questions[asked]?.isOptional && !question.isOptional) questions[asked] = question;
  }
}
