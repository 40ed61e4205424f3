import type { Schema } from '$lib/model/schema';
import type { ImportOptions, Question } from './options';

export interface Note {
  readonly where: string;
  readonly reason: string;
}

/** How a table was understood, for a person to check and correct. */
export interface TableLayout {
  readonly name: string;
  /** Empty if the table is left out, or waits for an answer. */
  readonly kind: string;
  readonly headerRow: number;
  /** The labels of required fields that no column fills. With any, no row is read. */
  readonly missing: readonly string[];
  readonly columns: readonly { heading: string; example: string; target: string }[];
  readonly kinds: Question['choices'];
  readonly targets: readonly { key: string; label: string }[];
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

  /** One answer serves all files, so only the first to raise a question asks it. */
  ask(question: Question): void {
    const { questions } = this.findings;
    const same = ({ option, table }: Question): boolean =>
      option === question.option && table === question.table;
    if (!questions.some(same)) questions.push(question);
  }
}
